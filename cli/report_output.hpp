// The options with which commands print a report.
#pragma once

#include "command.hpp"
#include "reports/report.hpp"

namespace wpb::cli {

/// --json and --format.
struct ReportOutput {
  void add_to(CLI::App& app);
  bool is_json() const { return style == "json"; }
  /// Prints whichever of the two was asked for.
  void print(const Document& document, const Json& json, Session& session) const;
  /// Analyzes f with the default criteria, and prints its report under a title.
  void print_function(const Function& f, const std::string& title, const std::vector<int>& slices,
                      Session& session) const;

  std::string style = "text";
};

}  // namespace wpb::cli
