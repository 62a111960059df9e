// Holds what a rule says, of its values and as proved, against its truth table.
#pragma once

#include "core/rule.hpp"
#include "support/plain.hpp"
#include "wpb/constructions.hpp"
#include "wpb/criteria.hpp"

namespace wpb::testing {

inline Point seeded_point(int n, Random& random) {
  Point x(n);
  for (int i = 0; i < n; ++i) x.set(i, random.bit());
  return x;
}

inline void expect_rule_gives_table(const Function& f) {
  Random random(1);
  for (std::uint64_t i = 0; i < std::min<std::uint64_t>(f.table().size(), 1024); ++i) {
    const Point x = f.n() <= 10 ? Point(f.n(), i) : seeded_point(f.n(), random);
    ASSERT_EQ(f(x), f.table()[x.index()]) << x.text();
  }
}

inline void expect_facts_hold(const Function& f) {
  const Facts facts = f.rule()->facts();
  const std::vector<std::uint64_t> ones = slice_weights(f);
  const std::vector<Approximation> nearest = profile(f);
  const auto agrees = [](const auto& fact, auto measured) { return !fact || *fact == measured; };
  std::uint64_t weight = 0;
  for (int k = 0; k <= f.n(); ++k) {
    const SliceFacts slice = f.rule()->slice_facts(k);
    EXPECT_TRUE(agrees(slice.ones, ones[k])) << "k = " << k;
    EXPECT_LE(slice.lower_bound.value_or(0), nearest[k].distance) << "k = " << k;
    EXPECT_GE(slice.upper_bound.value_or(f.table().size()), nearest[k].distance) << "k = " << k;
    weight += ones[k];
  }
  EXPECT_TRUE(agrees(facts.weight, weight));
  EXPECT_TRUE(agrees(facts.wpb, is_wpb(f)));
  EXPECT_TRUE(agrees(facts.wapb, is_wapb(f)));
  EXPECT_TRUE(agrees(facts.degree, degree(f)));
  EXPECT_TRUE(agrees(facts.nonlinearity, nonlinearity(f).distance));
}

}  // namespace wpb::testing
