#include <fmt/core.h>

#include <algorithm>
#include <iostream>
#include <new>
#include <thread>

#include "command.hpp"
#include "launch.hpp"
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

/// An empty argument is mostly a shell variable that was not set.
void refuse_empty(std::span<char* const> arguments) {
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const std::string_view argument = arguments[i];
    if (argument.empty()) fail("the argument after '{}' is empty", arguments[i - 1]);
    if (argument.starts_with("--") && argument.find('=') == argument.size() - 1) {
      fail("'{}' has an empty value", argument);
    }
  }
}

void require_own_file(const std::string& checkpoint, const CLI::App& command) {
  const CLI::Option* const output = command.get_option_no_throw("-o");
  if (checkpoint.empty() || output == nullptr || output->empty()) return;
  const auto place = [](const std::string& file) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(file));
  };
  if (place(checkpoint) == place(output->results().back())) {
    fail("-o would overwrite the checkpoint '{}'; give each its own file", checkpoint);
  }
}

int run(int argc, char** argv, const Launch& launch) {
  CLI::App app("Builds, measures and compares weightwise perfectly balanced Boolean functions.",
               "wpb");
  app.set_version_flag("--version", fmt::format("wpb {} ({})", version(), vector_target()),
                       "Print the release and the vector instructions in use");
  app.footer(examples_text({"wpb build -n 16", "wpb analyze --help"}));
  app.require_subcommand(0, 1);

  Execution execution;
  std::string checkpoint;
  Action action;
  bool spreads = false;
  std::ranges::sort(Command::all(), {}, &CommandInfo::name);
  for (const CommandInfo& info : Command::all()) {
    CLI::App& command = *app.add_subcommand(info.name, info.summary);
    command.callback([&, chosen = info.define(command), shared = info.spreads] {
      action = chosen;
      spreads = shared;
    });
    add_number(command, "--threads", execution.threads, "Threads to use (default: all cores)", 0,
               1024);
    if (info.spreads) {
      command.add_option("--checkpoint", checkpoint, "Keep finished work here, and go on from it")
          ->type_name("FILE");
    }
    command.footer((info.details.empty() ? "" : info.details + "\n\n") +
                   examples_text(info.examples));
  }
  refuse_empty({argv, argv + argc});
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return launch.rank > 0 || app.exit(error) == 0 ? kDone : kBadInput;
  }
  if (launch.rank > 0 && !spreads) return kDone;
  if (!action) {
    std::cerr << app.help();
    return kBadInput;
  }
  require_own_file(checkpoint, *app.get_subcommands().front());
  execution.checkpoint = checkpoint;
  if (launch.size > 1 && spreads) {
    require_files({argv, argv + argc});
    execution.cluster = join_cluster(launch);
  }
  Session session(std::move(execution));
  const ExitStatus status = action(session);
  session.print("");
  return interrupted() ? kInterrupted : status;
}

int complain(const Launch& launch, std::string_view message, ExitStatus status) {
  if (launch.rank == 0) {
    std::cerr << "wpb: " << message << '\n';
    return status;
  }
  // Most errors strike every rank. Then rank 0 reports it, and the launcher soon ends this one.
  std::this_thread::sleep_for(std::chrono::seconds(5));
  if (status != kInterrupted) std::cerr << fmt::format("wpb: rank {}: {}\n", launch.rank, message);
  return status;
}

}  // namespace
}  // namespace wpb::cli

int main(int argc, char** argv) {
  using namespace wpb::cli;
  std::ios::sync_with_stdio(false);
  const Launch launch = detect_launch();
  try {
    return run(argc, argv, launch);
  } catch (const wpb::Cancelled& error) {
    return complain(launch, error.what(), kInterrupted);
  } catch (const std::bad_alloc&) {
    return complain(launch, "there is not enough memory", kBadInput);
  } catch (const std::exception& error) {
    return complain(launch, error.what(), kBadInput);
  }
}
