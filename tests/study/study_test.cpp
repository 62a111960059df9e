#include "wpb/study.hpp"

#include <algorithm>

#include "study/free_bits.hpp"
#include "support/plain.hpp"
#include "wpb/constructions.hpp"
#include "wpb/theory.hpp"

namespace wpb::testing {
namespace {

using Histogram = std::map<std::uint64_t, std::uint64_t>;

TEST(Sample, ExhaustsTheFamilyOfEightVariables) {
  const auto slices = sample({.name = "rotation", .n = 8});
  ASSERT_EQ(slices.size(), 5U);
  EXPECT_TRUE(std::ranges::all_of(slices, &Distribution::exhaustive));
  EXPECT_EQ(slices[0].histogram, (Histogram{{6, 8}, {9, 8}}));
  EXPECT_EQ(slices[1].histogram,
            (Histogram{{0, 2}, {8, 14}, {14, 2}, {16, 42}, {18, 8}, {20, 36}, {21, 16}, {22, 8}}));
  EXPECT_EQ(slices[2].histogram,
            (Histogram{{19, 192}, {22, 32}, {23, 256}, {24, 32}, {25, 192}, {26, 224}, {27, 96}}));
}

TEST(Sample, KeepsConstruction1sConstraintAndPins) {
  const Histogram constrained = {{8, 4}, {16, 20}, {18, 4}, {20, 24}, {21, 8}, {22, 4}};
  for (const auto& slice : sample({.n = 8}, {.slices = {3, 5}})) {
    EXPECT_EQ(slice.histogram, constrained);
  }
  const Recipe published{.n = 8, .options = {{"as-published", "true"}}};
  EXPECT_EQ(sample(published, {.slices = {5}}).front().histogram.begin()->first, 0U);
  const Distribution pinned = sample({.n = 16}, {.slices = {3}}).front();
  EXPECT_TRUE(pinned.exhaustive);
  EXPECT_EQ(pinned.histogram.begin()->first, bounds(16, {.slices = {3}})[0].construction1_minimum);
}

TEST(Sample, CountsConsecutiveSeedsOnAnyNumberOfThreads) {
  constexpr std::uint64_t kCount = 1100;  // More than one task.
  Histogram expected;
  for (std::uint64_t i = 0; i < kCount; ++i) {
    ++expected[plain_nonlinearity(build({.name = "random", .n = 6, .seed = 7 + i}).table(), 3)];
  }
  for (const int threads : {1, 3}) {
    const auto slices =
        sample({.name = "random", .n = 6, .seed = 7}, {kCount, {3}}, {.threads = threads});
    EXPECT_FALSE(slices.front().exhaustive);
    EXPECT_EQ(slices.front().histogram, expected);
  }
}

TEST(Sample, MakesTheTablesThatBuildMakes) {
  for (Recipe recipe : {Recipe{"rotation", 16, 9}, Recipe{"construction1", 16, 9},
                        Recipe{"construction1", 16, 9, {{"as-published", "true"}}}}) {
    const std::vector<TruthTable> tables = FamilyTables(build(recipe)).tables(100);
    for (std::size_t j = 0; j < tables.size(); ++j) {
      recipe.seed = 100 + j;
      ASSERT_TRUE(tables[j] == build(recipe).table()) << recipe.name << j;
    }
  }
}

TEST(Sample, HasOneMemberWithoutASeed) {
  const Distribution slice = sample({.name = "cmr", .n = 8}, {.slices = {4}}).front();
  EXPECT_TRUE(slice.exhaustive);
  EXPECT_EQ(slice.histogram, (Histogram{{19, 1}}));
}

TEST(Compare, TakesTheMedianAndTheBestOfEachColumn) {
  const Comparison table = compare({.n = 8,
                                    .constructions = {"cmr", "zjzq"},
                                    .functions = {{"zero", TruthTable(8)}},
                                    .criteria = {"nl_k", "cost"},
                                    .slices = {4},
                                    .seed = 3,
                                    .baseline = 5});
  ASSERT_EQ(table.columns.size(), 3U);  // Monomials, depth and NL_4.
  EXPECT_EQ(table.rows[0].values[2], 19);
  EXPECT_EQ(table.rows[1].values[2], 23);
  EXPECT_EQ(table.rows.back().values, (std::vector<std::int64_t>{0, 0, 0}));
  EXPECT_EQ(table.columns[0].best, 0);
  EXPECT_GE(table.columns[2].best, 23);
  EXPECT_EQ(table.columns[2].upper_bound, 30);
  std::vector<std::int64_t> randoms;
  for (std::uint64_t seed = 3; seed < 8; ++seed) {
    randoms.push_back(
        plain_nonlinearity(build({.name = "random", .n = 8, .seed = seed}).table(), 4));
  }
  std::ranges::sort(randoms);
  EXPECT_EQ(table.random_median[2], randoms[2]);
}

}  // namespace
}  // namespace wpb::testing
