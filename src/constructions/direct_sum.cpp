#include "constructions/direct_sum.hpp"

#include <algorithm>

#include "constructions/construction.hpp"
#include "constructions/tabulate.hpp"
#include "core/error.hpp"
#include "wpb/criteria.hpp"

namespace wpb {
namespace {

int total_variables(const std::vector<Function>& parts) {
  std::int64_t n = 0;
  for (const Function& part : parts) n += part.n();
  if (n > kMaxVariables) {
    fail("the parts have {} variables together; a function has at most {}", n, kMaxVariables);
  }
  return static_cast<int>(n);
}

/// For each slice, max |W_k(a)| = C(n, k) - 2 NL_k, or an upper bound on it.
Counts peak_bounds(const Function& f) {
  Counts peaks = slice_sizes(f.n());
  if (f.n() <= kMaxMeasuredPart) {
    const std::vector<Approximation> nearest = profile(f, kOneThread);
    for (int k = 0; k <= f.n(); ++k) peaks[k] -= 2 * nearest[k].distance;
  } else if (f.rule() != nullptr) {
    for (int k = 0; k <= f.n(); ++k) {
      peaks[k] -= 2 * f.rule()->slice_facts(k).lower_bound.value_or(0);
    }
  }
  return peaks;
}

/// The degree and the nonlinearity, where they can be had quickly.
Facts part_facts(const Function& f) {
  if (f.n() > kMaxMeasuredPart) return f.rule() ? f.rule()->facts() : Facts{.degree = degree(f)};
  return {.degree = degree(f), .nonlinearity = Integer(nonlinearity(f, kOneThread).distance)};
}

Counts product_over(const std::vector<Function>& parts, Counts (*counts)(const Function&)) {
  std::vector<Counts> factors(parts.size());
  std::ranges::transform(parts, factors.begin(), counts);
  return product(factors);
}

TruthTable sum_of_tables(const TruthTable& g, const TruthTable& h, const Execution& execution) {
  const std::uint64_t low = all_ones(g.n());
  if (g.n() < 6) {
    return tabulate_points(g.n() + h.n(), execution,
                           [&](std::uint64_t x) { return g[x & low] != h[x >> g.n()]; });
  }
  return tabulate_words(g.n() + h.n(), execution, [&](std::uint64_t first) {
    const std::uint64_t word = g.words()[(first & low) / 64];
    return h[first >> g.n()] ? ~word : word;
  });
}

std::shared_ptr<const Rule> make_direct_sum(const Recipe& recipe) {
  if (recipe.parts.size() < 2) {
    fail("a direct sum needs two or more parts, not {}", recipe.parts.size());
  }
  return std::make_shared<DirectSumRule>(recipe.parts);
}

}  // namespace

DirectSumRule::DirectSumRule(const std::vector<Function>& parts)
    : CountedRule(total_variables(parts)) {
  for (const Function& part : parts) {
    const auto* const sum = dynamic_cast<const DirectSumRule*>(part.rule());
    if (sum != nullptr) depth_ = std::max(depth_, sum->depth_ + 1);
    if (sum != nullptr && part.n() > kMaxMeasuredPart) {
      parts_.insert(parts_.end(), sum->parts_.begin(), sum->parts_.end());
    } else {
      parts_.push_back(part);
    }
  }
  if (depth_ > kMaxSumDepth) {
    fail("direct sums nest at most {} deep; give the parts to one sum instead", kMaxSumDepth);
  }
}

bool DirectSumRule::at(const Point& x) const {
  bool sum = false;
  int first = 0;
  for (const Function& part : parts_) {
    sum ^= part(x.window(first, part.n()));
    first += part.n();
  }
  return sum;
}

TruthTable DirectSumRule::tabulate(const Execution& execution) const {
  TruthTable table = parts_.front().table(execution);
  for (std::size_t i = 1; i < parts_.size(); ++i) {
    table = sum_of_tables(table, parts_[i].table(execution), execution);
  }
  return table;
}

Facts DirectSumRule::facts() const {
  Facts facts = CountedRule::facts();
  std::optional<int> top = 0;
  std::optional<Integer> peak = 1;  // max |W(a)| = 2^n - 2 NL is the product of the parts'.
  for (const Function& f : parts_) {
    const Facts part = part_facts(f);
    if (!part.degree) top.reset();
    if (!part.nonlinearity) peak.reset();
    if (top) top = std::max(*top, *part.degree);
    if (peak) *peak *= (Integer(1) << f.n()) - 2 * *part.nonlinearity;
  }
  facts.degree = *facts.weight == 0 ? -1 : top;
  if (peak) facts.nonlinearity = ((Integer(1) << n()) - *peak) / 2;
  return facts;
}

SliceFacts DirectSumRule::slice_facts(int k) const {
  SliceFacts facts = CountedRule::slice_facts(k);
  const Counts& peaks = peaks_.get([&] { return product_over(parts_, peak_bounds); });
  facts.lower_bound = (binomial(n(), k) - peaks[k]) / 2;
  return facts;
}

Integer DirectSumRule::signed_count(int k) const {
  return signed_counts_.get([&] { return product_over(parts_, signed_counts); })[k];
}

Construction direct_sum() {
  return {.info = {.name = "direct-sum",
                   .sizes = "from its parts",
                   .summary = "The sum of any functions on separate variables",
                   .needs_n = false},
          .make = make_direct_sum,
          .max_parts = kMaxVariables};
}

}  // namespace wpb
