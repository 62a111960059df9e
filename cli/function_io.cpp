#include "function_io.hpp"

#include <iostream>
#include <sstream>

#include "core/files.hpp"
#include "numbers.hpp"

namespace wpb::cli {

void FunctionInput::add_to(CLI::App& app) {
  app.add_option("FILE", file, "The function's file, or - for standard input");
  app.add_option_function<std::string>(
      "-e", [this](const std::string& value) { text = value; },
      "The function itself, in place of FILE");
  add_variables(app, options.n, "Number of variables, where the input leaves it open");
  app.add_option("--from", options.format, "Input format (default: detected)")->type_name("FORMAT");
}

Reading FunctionInput::read() const {
  if (text.has_value() == !file.empty()) fail("give the function once: as FILE, or with -e TEXT");
  return text ? read_function(*text, options) : read_argument(file, options);
}

Reading read_argument(const std::string& file, const ReadOptions& options) {
  if (file != "-") return load_function(file, options);
  std::ostringstream text;
  text << std::cin.rdbuf();
  return read_function(text.view(), options);
}

void FunctionOutput::add_to(CLI::App& app) {
  app.add_option("-o", file, "Write the function here; - is standard output")->type_name("FILE");
  app.add_option("--to", options.format, "Output format (default: by the extension)")
      ->type_name("FORMAT");
}

void FunctionOutput::check(int /*n*/) const {
  if (!file.empty() && !replaces_report()) require_writable(file);
}

void FunctionOutput::write(const Function& f, Session& session) const {
  if (file.empty() || !session.is_first()) return;
  session.clear_progress();
  if (replaces_report()) return write_function(std::cout, f, options);
  const DeferSignals whole_file;
  save_function(file, f, options);
}

}  // namespace wpb::cli
