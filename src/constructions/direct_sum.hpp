// The direct sum f(x, y, ...) = g(x) + h(y) + ..., and what follows from its parts.
// docs/ciphers.md derives the formulas.
#pragma once

#include "constructions/counts.hpp"
#include "constructions/lazy.hpp"

namespace wpb {

/// Parts up to this size are measured. Of larger ones, what is proved is used.
inline constexpr int kMaxMeasuredPart = 20;
/// How deep direct sums may lie within direct sums.
inline constexpr int kMaxSumDepth = 8;

class DirectSumRule : public CountedRule {
 public:
  /// The first part takes x1 and the variables that follow it.
  explicit DirectSumRule(const std::vector<Function>& parts);

  bool at(const Point& x) const override;
  TruthTable tabulate(const Execution& execution) const override;
  Facts facts() const override;
  SliceFacts slice_facts(int k) const override;

 private:
  Integer signed_count(int k) const override;

  std::vector<Function> parts_;  ///< A large direct sum among them is replaced by its own parts.
  int depth_ = 1;
  Lazy<Counts> signed_counts_;
  Lazy<Counts> peaks_;  ///< Upper bounds on max |W_k(a)|.
};

}  // namespace wpb
