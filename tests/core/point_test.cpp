#include "wpb/point.hpp"

#include "core/bits.hpp"
#include "support/plain.hpp"
#include "support/words.hpp"
#include "wpb/integer.hpp"

namespace wpb::testing {
namespace {

TEST(Point, FirstCoordinateIsTheLowestBitOfTheIndex) {
  EXPECT_EQ(Point::parse("01110000").index(), 14U);
  EXPECT_EQ(Point(8, 11).text(), "11010000");
  EXPECT_EQ(Point(64, ~std::uint64_t{0}).weight(), 64);
  EXPECT_EQ(Point(70, 1).text(), "1" + std::string(69, '0'));
}

TEST(Point, AgreesWithItsTextAtAwkwardSizes) {
  Random random(1);
  for (const int n : {1, 2, 7, 63, 64, 65, 127, 128, 129, 4096}) {
    for (int trial = 0; trial < trials(5); ++trial) {
      const int k = static_cast<int>(random.below(n + 1));
      const int s = static_cast<int>(random.below(n));
      const std::string text = random_word(n, k, random);
      const Point x = Point::parse(text);
      EXPECT_EQ(x.text(), text);
      EXPECT_EQ(x.weight(), k);
      EXPECT_EQ(x.complement(), Point::parse(flipped(text)));
      EXPECT_EQ(x.rotated(s), Point::parse(shifted(text, s)));
      EXPECT_EQ(x.rotated(s - 3 * n), x.rotated(s));
      EXPECT_EQ(x.window(s, (n + 1) / 2).text(), shifted(text, s).substr(0, (n + 1) / 2));

      const std::string mask = random_word(n, n / 2, random);
      int product = 0;
      for (int j = 0; j < n; ++j) product += int{text[j] == '1' && mask[j] == '1'};
      EXPECT_EQ((Affine{Point::parse(mask), true}(x)), product % 2 == 0);
    }
  }
}

TEST(Point, RefusesWhatIsNoPoint) {
  EXPECT_TRUE(fails_with("not 0", [] { Point::parse(""); }));
  EXPECT_TRUE(fails_with("not 4097", [] { Point::parse(std::string(4097, '0')); }));
  EXPECT_TRUE(fails_with("character 3", [] { Point::parse("012"); }));
  EXPECT_TRUE(fails_with("index 8", [] { Point(3, 8); }));
  EXPECT_TRUE(fails_with("no 64-bit index", [] { Point(65).index(); }));
  EXPECT_TRUE(fails_with("the mask 3", [] { Affine{Point(3)}(Point(4)); }));
  EXPECT_TRUE(fails_with("the function 3", [] { Function(TruthTable(3))(Point(4)); }));
}

TEST(Bits, RotateAndReverseAgreeWithText) {
  Random random(2);
  for (int n = 1; n <= 32; ++n) {
    const std::string x = random_word(n, (n + 1) / 2, random);
    EXPECT_EQ(reverse(index_of(x), n), std::stoull(x, nullptr, 2));
    for (int s = 0; s <= n; ++s) EXPECT_EQ(rotate(index_of(x), n, s), index_of(shifted(x, s)));
  }
}

TEST(Bits, ASliceIsVisitedOnceAndInOrder) {
  for (int n = 1; n <= 10; ++n) {
    for (int k = -1; k <= n + 1; ++k) {
      std::vector<std::uint64_t> expected;
      for (std::uint64_t x = 0; x >> n == 0; ++x) {
        if (std::popcount(x) == k) expected.push_back(x);
      }
      std::vector<std::uint64_t> visited;
      for_each_in_slice(n, k, [&](std::uint64_t x) { visited.push_back(x); });
      EXPECT_EQ(visited, expected);
      EXPECT_EQ(binomial(n, k), expected.size());
    }
  }
}

TEST(TruthTable, RefusesALargeTableWithItsSize) {
  EXPECT_TRUE(fails_with("1 GiB", [] { TruthTable(33); }));
  EXPECT_TRUE(fails_with("2 EiB", [] { TruthTable(64); }));
  EXPECT_TRUE(fails_with("2^4093 bytes", [] { TruthTable(4096); }));
  EXPECT_TRUE(fails_with("not 0", [] { TruthTable(0); }));
}

}  // namespace
}  // namespace wpb::testing
