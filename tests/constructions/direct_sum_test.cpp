// The formulas for direct sums, against truth tables.
#include "constructions/direct_sum.hpp"

#include "constructions/facts.hpp"

namespace wpb::testing {
namespace {

Function sum_of(std::vector<Function> parts) {
  return build({.name = "direct-sum", .parts = std::move(parts)});
}

TEST(Counts, ProductAndPowerAreThoseOfPolynomials) {
  Random random(1);
  for (int trial = 0; trial < trials(50); ++trial) {
    std::vector<Counts> factors(2);
    for (Counts& factor : factors) {
      factor = slice_sizes(static_cast<int>(random.below(90)));
      for (Integer& count : factor) count *= static_cast<int>(random.below(3)) - 1;
    }
    Counts plain(factors[0].size() + factors[1].size() - 1);
    for (std::size_t i = 0; i < factors[0].size(); ++i) {
      for (std::size_t j = 0; j < factors[1].size(); ++j) {
        plain[i + j] += factors[0][i] * factors[1][j];
      }
    }
    EXPECT_EQ(product(factors), plain);
    EXPECT_EQ(power(factors[0], 3), product(std::vector(3, factors[0])));
  }
}

TEST(DirectSum, AddsItsPartsInOrder) {
  Random random(2);
  for (const int first : {1, 5, 6, 7}) {
    const TruthTable g = random_table(first, random);
    const TruthTable h = random_table(3, random);
    const Function f = sum_of({g, h});
    EXPECT_EQ(f.table(), table_of(first + 3, [&](std::uint64_t x) {
                return g[x % g.size()] != h[x / g.size()];
              }));
    expect_rule_gives_table(f);
  }
}

TEST(DirectSum, FactsHoldForRandomParts) {
  Random random(3);
  for (int trial = 0; trial < trials(60); ++trial) {
    std::vector<Function> parts;
    const int count = 2 + trial % 3;
    for (int i = 0; i < count; ++i) {
      parts.emplace_back(random_table(1 + static_cast<int>(random.below(16 / count)), random));
    }
    const Function f = sum_of(parts);
    const Facts facts = f.rule()->facts();
    EXPECT_TRUE(facts.degree && facts.nonlinearity && facts.weight);
    expect_facts_hold(f);
  }
}

TEST(DirectSum, BoundIsNearTheTruthAtTwentyVariables) {
  const Function f = sum_of({build({"construction1", 16}), build({"rotation", 4})});
  expect_facts_hold(f);
  const std::uint64_t exact = slice_nonlinearity(f, 10).distance;
  EXPECT_GT(f.rule()->slice_facts(10).lower_bound.value(), exact * 9 / 10);
}

TEST(DirectSum, ConstantsCancel) {
  const TruthTable one = table_of(2, [](std::uint64_t /*x*/) { return true; });
  EXPECT_EQ(sum_of({one, one}).rule()->facts().degree, -1);
  EXPECT_EQ(sum_of({one, one, one}).rule()->facts().degree, 0);
}

TEST(DirectSum, LargePartsGiveOnlyWhatIsProved) {
  Random random(4);
  const Function small = build({"cmr", 2});
  const Function of_table = sum_of({random_table(21, random), small});
  EXPECT_EQ(of_table.rule()->facts().degree, degree(of_table));
  EXPECT_FALSE(of_table.rule()->facts().nonlinearity);
  EXPECT_FALSE(sum_of({build({"random", 64}), small}).rule()->facts().degree);
}

TEST(DirectSum, NestingChangesNothing) {
  const Function a = build({"rotation", 16});
  const Function b = build({"hwb", 30});
  const Function c = build({"construction1", 64});
  const Function nested = sum_of({sum_of({a, b}), c});
  const Function flat = sum_of({a, b, c});
  Random random(5);
  for (int k = 0; k <= flat.n(); ++k) {
    EXPECT_EQ(nested.rule()->slice_facts(k).ones, flat.rule()->slice_facts(k).ones);
    EXPECT_EQ(nested.rule()->slice_facts(k).lower_bound, flat.rule()->slice_facts(k).lower_bound);
    const Point x = seeded_point(flat.n(), random);
    EXPECT_EQ(nested(x), (a(x.window(0, 16)) != b(x.window(16, 30))) != c(x.window(46, 64)));
  }
}

TEST(DirectSum, HasLimits) {
  const Function bit = build({"cmr", 1});
  EXPECT_TRUE(fails_with("two or more", [&] { sum_of({bit}); }));
  EXPECT_TRUE(fails_with("4097 variables", [&] { sum_of({bit, build({"hwb", 4096})}); }));
  EXPECT_TRUE(fails_with("has 2 variables", [&] { build({"direct-sum", 3, 0, {}, {bit, bit}}); }));
  Function deep = bit;
  for (int depth = 0; depth < kMaxSumDepth; ++depth) deep = sum_of({deep, bit});
  EXPECT_TRUE(fails_with("nest at most", [&] { sum_of({bit, deep}); }));
}

TEST(ZhuSu, TakesWpbPartsForItsBlocks) {
  const Function g = build({"rotation", 8, 1});
  const Function f = build({"zhu-su", 13, 0, {}, {g}});
  EXPECT_EQ(f.table(), sum_of({build({"cmr", 1}), build({"cmr", 4}), g}).table());
  EXPECT_TRUE(is_wapb(f));
  EXPECT_TRUE(fails_with("one part for each", [&] { build({"zhu-su", 7, 0, {}, {g}}); }));
  EXPECT_TRUE(fails_with("one part for each", [&] { build({"zhu-su", 9, 0, {}, {g, g}}); }));
  EXPECT_TRUE(fails_with("is not one", [] { build({"zhu-su", 9, 0, {}, {build({"hwb", 8})}}); }));
}

}  // namespace
}  // namespace wpb::testing
