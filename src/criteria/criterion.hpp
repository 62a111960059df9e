// A criterion is a line in table.cpp: its name, its limit, and how it fills in the report.
#pragma once

#include <span>
#include <string_view>

#include "wpb/analysis.hpp"

namespace wpb {

struct Analysis;

struct Criterion {
  std::string_view name;
  std::string_view summary;
  /// Fills in the report from the truth table.
  void (*measure)(Analysis&);
  /// Throws if the request is past the limit. Null for those that a rule can prove at any n.
  void (*check)(const Analysis&) = nullptr;
  bool in_all = true;
};

std::span<const Criterion> criterion_table();

/// The lines of the table that the options ask for, in its order. Refuses an unknown name.
std::vector<const Criterion*> chosen_criteria(const AnalysisOptions& options);

/// The slices that a list asks for, each once and in order. An empty list asks for k = 0..n.
std::vector<int> chosen_slices(int n, std::vector<int> slices);

/// One call of analyze().
struct Analysis {
  bool wants(std::string_view name) const;

  const Function& f;
  const AnalysisOptions& options;
  /// With the checkpoint and the cluster, which only the nonlinearity may use.
  const Execution& execution;
  std::vector<const Criterion*> criteria;
  Report report;
};

}  // namespace wpb
