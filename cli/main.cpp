#include <fmt/core.h>

#include <algorithm>
#include <iostream>
#include <new>

#include "command.hpp"
#include "numbers.hpp"
#include "wpb/error.hpp"
#include "wpb/version.hpp"

namespace wpb::cli {
namespace {

std::string examples_text(const std::vector<std::string>& examples) {
  std::string text = examples.size() == 1 ? "Example:" : "Examples:";
  for (const std::string& example : examples) text += "\n  " + example;
  return text;
}

int run(int argc, char** argv) {
  CLI::App app("Builds, measures and compares weightwise perfectly balanced Boolean functions.",
               "wpb");
  app.set_version_flag("--version", fmt::format("wpb {} ({})", version(), vector_target()),
                       "Print the release and the vector instructions in use");
  app.footer(examples_text({"wpb build -n 16", "wpb analyze --help"}));
  app.require_subcommand(0, 1);

  Execution execution;
  std::string checkpoint;
  Action action;
  std::ranges::sort(Command::all(), {}, &CommandInfo::name);
  for (const CommandInfo& info : Command::all()) {
    CLI::App& command = *app.add_subcommand(info.name, info.summary);
    command.callback([&action, chosen = info.define(command)] { action = chosen; });
    add_number(command, "--threads", execution.threads, "Threads to use (default: all cores)", 0,
               1024);
    if (info.spreads) {
      command.add_option("--checkpoint", checkpoint, "Keep finished work here, and go on from it")
          ->type_name("FILE");
    }
    command.footer((info.details.empty() ? "" : info.details + "\n\n") +
                   examples_text(info.examples));
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kDone : kBadInput;
  }
  if (!action) {
    std::cerr << app.help();
    return kBadInput;
  }
  execution.checkpoint = checkpoint;
  Session session(std::move(execution));
  const ExitStatus status = action(session);
  session.print("");
  return interrupted() ? kInterrupted : status;
}

}  // namespace
}  // namespace wpb::cli

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  try {
    return wpb::cli::run(argc, argv);
  } catch (const wpb::Cancelled&) {
    std::cerr << "wpb: interrupted\n";
    return wpb::cli::kInterrupted;
  } catch (const std::bad_alloc&) {
    std::cerr << "wpb: there is not enough memory\n";
  } catch (const std::exception& error) {
    std::cerr << "wpb: " << error.what() << '\n';
  }
  return wpb::cli::kBadInput;
}
