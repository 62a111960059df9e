// Direct sums of monomials: products of consecutive variables, no two of which share one.
// docs/ciphers.md derives the formulas.
#pragma once

#include <map>

#include "constructions/counts.hpp"
#include "constructions/lazy.hpp"
#include "constructions/monomial_list.hpp"

namespace wpb {

/// For each degree, the number of monomials that have it.
using MonomialCounts = std::map<int, int>;

class MonomialSumRule : public CountedRule {
 public:
  /// The degrees of the monomials, in the order in which they take their variables.
  explicit MonomialSumRule(const std::vector<int>& degrees);

  bool at(const Point& x) const override { return terms_(x); }
  TruthTable tabulate(const Execution& execution) const override;
  Facts facts() const override;
  SliceFacts slice_facts(int k) const override;

 private:
  Integer signed_count(int k) const override;

  MonomialList terms_;
  MonomialCounts counts_;
  Lazy<Counts> signed_counts_;
  Lazy<Counts> peak_floors_;  ///< max |W_k(a)| lies between these two.
  Lazy<Counts> peak_ceilings_;
};

/// For each slice an upper bound on max |W_k(a)|, from Cauchy's formula. It may exceed C(n, k).
std::vector<Integer> cauchy_peak_bounds(int n, const MonomialCounts& counts);

}  // namespace wpb
