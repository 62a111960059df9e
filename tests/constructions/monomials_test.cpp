// Direct sums of monomials: the formulas against truth tables, and FLIP's filters.
#include "constructions/monomials.hpp"

#include "constructions/facts.hpp"

namespace wpb::testing {
namespace {

Function with_counts(const std::string& counts) {
  return build({.name = "monomials", .options = {{"counts", counts}}});
}

TEST(Monomials, TakeTheirVariablesByIncreasingDegree) {
  const Function f = with_counts("2,0,1");
  EXPECT_EQ(f.table(), table_of(5, [](std::uint64_t x) { return ((x ^ x >> 1) & 1) ^ (x >= 28); }));
  expect_rule_gives_table(f);
}

TEST(Monomials, FormulasHoldOnSmallSums) {
  for (const char* const counts : {"1", "7", "0,1", "0,8", "0,10", "1,1", "3,6", "2,3,1", "0,0,5",
                                   "2,2,2,1", "1,1,1,1,1", "0,0,0,0,0,0,0,0,0,0,0,0,1"}) {
    SCOPED_TRACE(counts);
    expect_facts_hold(with_counts(counts));
  }
  const Function bent = with_counts("0,10");
  EXPECT_EQ(bent.rule()->slice_facts(10).lower_bound, slice_nonlinearity(bent, 10).distance);
}

/// max |W_k(a)| over all masks of the monomials from the i-th on, times `so_far`. Only the mask's
/// weight in each monomial matters, and monomials of one degree can be exchanged.
void raise_peaks(const std::vector<int>& degrees, std::size_t i, int least, const Counts& so_far,
                 Counts& peaks) {
  if (i == degrees.size()) {
    for (std::size_t k = 0; k < peaks.size(); ++k) {
      peaks[k] = std::max<Integer>(peaks[k], abs(so_far[k]));
    }
    return;
  }
  const int d = degrees[i];
  for (int w = i > 0 && degrees[i - 1] == d ? least : 0; w <= d; ++w) {
    Counts next(so_far.size() + d);
    for (int inside = 0; inside <= w; ++inside) {
      for (int j = inside; j <= inside + d - w; ++j) {
        Integer ways = binomial(w, inside) * binomial(d - w, j - inside);
        if ((inside % 2 == 1) != (j == d)) ways = -ways;
        for (std::size_t k = 0; k < so_far.size(); ++k) next[k + j] += ways * so_far[k];
      }
    }
    raise_peaks(degrees, i + 1, w, next, peaks);
  }
}

TEST(Monomials, IntervalsHoldPastTables) {
  for (const MonomialCounts& counts : std::vector<MonomialCounts>{
           {{2, 20}}, {{1, 4}, {2, 10}, {3, 2}, {5, 1}}, {{2, 2}, {33, 1}}, {{1, 1}, {9, 3}}}) {
    std::vector<int> degrees;
    for (const auto& [d, count] : counts) degrees.insert(degrees.end(), count, d);
    const MonomialSumRule rule(degrees);
    Counts peaks(rule.n() + 1);
    raise_peaks(degrees, 0, 0, {1}, peaks);
    const std::vector<Integer> cauchy = cauchy_peak_bounds(rule.n(), counts);
    for (int k = 0; k <= rule.n(); ++k) {
      const Integer exact = (binomial(rule.n(), k) - peaks[k]) / 2;
      EXPECT_GE(cauchy[k], peaks[k]) << rule.n() << " " << k;
      EXPECT_LE(rule.slice_facts(k).lower_bound.value(), exact) << rule.n() << " " << k;
      EXPECT_GE(rule.slice_facts(k).upper_bound.value(), exact) << rule.n() << " " << k;
    }
    EXPECT_LT(cauchy[rule.n() / 2], 8 * peaks[rule.n() / 2]) << rule.n();
  }
}

TEST(Monomials, RefusesBadCounts) {
  for (const char* const counts : {"", "1,", ",1", "1,,1", "-1", "1 2", "x", "99999999999"}) {
    EXPECT_TRUE(fails_with("is not a count", [&] { with_counts(counts); })) << counts;
  }
  EXPECT_TRUE(fails_with("all 0", [] { with_counts("0,0"); }));
  EXPECT_TRUE(fails_with("more than 4096", [] { with_counts("1,2048"); }));
  EXPECT_TRUE(fails_with("more than 4096", [] { with_counts("0,2147483647"); }));
  EXPECT_TRUE(fails_with("needs counts", [] { build({"monomials", 8}); }));
}

/// The first and the last slice with a bias below 2^-bits, and how many there are.
std::vector<int> low_bias_range(const std::string& name, int bits) {
  const Function f = build({name});
  const Counts counts = signed_counts(f);
  std::vector<int> slices;
  for (int k = 0; k <= f.n(); ++k) {
    if ((abs(counts[k]) << (bits - 1)) < binomial(f.n(), k)) slices.push_back(k);
  }
  return {slices.front(), slices.back(), static_cast<int>(slices.size())};
}

TEST(FlipFilters, HaveTheKnownRangesOfLowBias) {
  EXPECT_EQ(low_bias_range("flip-530", 40), (std::vector{78, 482, 405}));
  EXPECT_EQ(low_bias_range("flip-662", 40), (std::vector{102, 621, 520}));
  EXPECT_EQ(low_bias_range("flip-1394", 64), (std::vector{207, 1325, 1119}));
  EXPECT_EQ(low_bias_range("flip-1704", 64), (std::vector{257, 1643, 1387}));
}

TEST(FlipFilters, FilipIsTheSumWithItsCounts) {
  Random random(1);
  for (const auto& [name, counts] : {std::pair{"filip-1216", "128,64,0,80,0,0,0,80"},
                                     {"filip-1280", "128,64,0,0,0,0,0,0,0,0,0,0,0,0,0,64"}}) {
    const Function f = build({name});
    const Function g = with_counts(counts);
    EXPECT_EQ(signed_counts(f), signed_counts(g));
    for (int trial = 0; trial < 20; ++trial) {
      const Point x = seeded_point(f.n(), random);
      EXPECT_EQ(f(x), g(x));
    }
  }
}

}  // namespace
}  // namespace wpb::testing
