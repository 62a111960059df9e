// The report on a function: exact values where they can be had, and what is proved elsewhere.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wpb/function.hpp"
#include "wpb/integer.hpp"

namespace wpb {

struct AnalysisOptions {
  std::vector<std::string> criteria = {"balance", "degree", "nl", "nl_k"};
  std::vector<int> slices = {};  ///< Empty means k = 0..n.
};

/// An optional field holds an exact value or nothing. Bounds stand only in the fields so named.
struct SliceReport {
  int k = 0;
  Integer size = 0;
  std::optional<Integer> ones = {};
  std::optional<Integer> nonlinearity = {};
  std::optional<Affine> closest_affine = {};
  std::optional<Integer> lower_bound = {};  ///< The construction's guarantee for NL_k.
  Integer upper_bound = 0;
};

struct Report {
  int n = 0;
  /// True if the values were measured on the table; false if they are proved of the construction.
  bool measured = true;
  std::optional<bool> wpb = {};
  std::optional<bool> wapb = {};
  std::optional<Integer> weight = {};
  std::optional<int> degree = {};
  std::optional<Integer> nonlinearity = {};
  std::vector<SliceReport> slices = {};
};

/// Measures f for n <= 32. Past that, reports what is proved of its construction.
Report analyze(const Function& f, const AnalysisOptions& options = {},
               const Execution& execution = {});

}  // namespace wpb
