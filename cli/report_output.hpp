// The options with which commands print a report.
#pragma once

#include "command.hpp"
#include "reports/report.hpp"

namespace wpb::cli {

/// --json and --format.
struct ReportOutput {
  void add_to(CLI::App& app);
  /// A table is kept narrow for people, and has every digit as CSV.
  Digits digits() const { return style == "csv" ? Digits::kAll : Digits::kShort; }
  bool is_json() const { return style == "json"; }
  /// Prints whichever of the two was asked for.
  void print(const Document& document, const Json& json, Session& session) const;
  /// Analyzes f, and prints its report after the title and the facts of `heading`.
  void print_analysis(const Function& f, AnalysisOptions options, const Document& heading,
                      const Execution& execution, Session& session) const;

  std::string style = "text";
};

/// --criteria LIST
void add_criteria(CLI::App& app, std::vector<std::string>& names);

/// --bias-bits 40,64
void add_bias_bits(CLI::App& app, std::vector<int>& bits);

/// The table of criteria, for a command's help.
std::string criteria_help();

}  // namespace wpb::cli
