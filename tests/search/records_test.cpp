#include "core/files.hpp"
#include "search/optimum.hpp"
#include "support/plain.hpp"
#include "wpb/criteria.hpp"
#include "wpb/formats.hpp"
#include "wpb/search.hpp"

namespace wpb::testing {
namespace {

TEST(Records, AreTheFilesAndHaveTheProfilesInTheDocs) {
  const std::string page = read_file("docs/search.md");
  for (int n = kMinSearchVariables; n <= kMaxSearchVariables; ++n) {
    SCOPED_TRACE(n);
    const Record held = record(n);
    const std::string stem = "data/records/n" + std::to_string(n);
    EXPECT_EQ(held.function.table(), load_function(stem + ".raw").function.table());
    std::string commands;
    for (const std::string& command : held.commands) commands += command + "\n";
    EXPECT_EQ(commands, read_file(stem + ".txt"));
    EXPECT_TRUE(is_wapb(held.function));
    EXPECT_EQ(is_wpb(held.function), n == 4 || n == 8 || n == 16);

    const std::vector<Approximation> slices = profile(held.function);
    std::string row = "| " + std::to_string(n) + " | record | ";
    for (int k = 2; k <= kMaxSearchVariables / 2; ++k) {
      row += (2 * k <= n ? std::to_string(slices[k].distance) : "") + " | ";
    }
    row += std::to_string(nonlinearity(held.function).distance) + " | " +
           std::to_string(degree(held.function)) + " |\n";
    EXPECT_NE(page.find(row), std::string::npos) << row;
    for (int k = 0; k <= n; ++k) {
      EXPECT_EQ(slices[k].distance, slices[n - k].distance);
      if (n <= 14) {
        EXPECT_EQ(slices[k].distance, plain_nonlinearity(held.function.table(), k));
      }
    }
  }
  EXPECT_TRUE(fails_with("from 4 to 20, not 21", [] { record(21); }));
}

TEST(Records, AreOptimalWhereEveryFunctionCanBeTried) {
  for (const auto& [n, k] : {std::pair{4, 2}, {5, 2}, {6, 2}, {6, 3}, {7, 2}, {8, 2}}) {
    EXPECT_EQ(exhaustive_optimum(n, k), plain_nonlinearity(record(n).function.table(), k));
  }
}

TEST(Records, SixteenVariablesAreGoodAllRound) {
  const Function f = record(16).function;
  const std::vector<std::uint64_t> floor = {0, 0, 45, 251, 862, 2117, 3919, 5621, 6331};
  for (int k = 0; k <= 16; ++k) {
    EXPECT_GE(plain_nonlinearity(f.table(), k), floor[std::min(k, 16 - k)]) << k;
  }
  EXPECT_GE(plain_nonlinearity(f.table(), -1), 32300);
  EXPECT_EQ(degree(f), 15);
}

}  // namespace
}  // namespace wpb::testing
