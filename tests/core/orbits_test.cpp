#include "core/orbits.hpp"

#include "support/plain.hpp"
#include "support/words.hpp"
#include "wpb/constructions.hpp"

namespace wpb::testing {
namespace {

using Orbits = std::vector<std::pair<std::string, int>>;

int plain_orbit_length(const std::string& x) { return static_cast<int>((x + x).find(x, 1)); }

/// The representatives among the words whose binary value is in [first, last).
Orbits plain_orbits(int n, std::uint64_t first, std::uint64_t last) {
  Orbits orbits;
  for (std::uint64_t rank = first; rank < last; ++rank) {
    std::string x = word_at(n, rank);
    std::ranges::reverse(x);
    if (x == least_shift(x)) orbits.emplace_back(x, plain_orbit_length(x));
  }
  return orbits;
}

Orbits visited_orbits(int n, std::uint64_t first, std::uint64_t last) {
  Orbits orbits;
  for_each_representative(n, first, last, [&](std::uint64_t x, int length) {
    orbits.emplace_back(word_at(n, x), length);
  });
  return orbits;
}

void expect_orbit_of(const std::string& text) {
  const Point x = Point::parse(text);
  EXPECT_EQ(representative(x).text(), least_shift(text));
  EXPECT_EQ(shift_to_representative(x), (text + text).find(least_shift(text))) << text;
  EXPECT_EQ(orbit_length(x), plain_orbit_length(text));
}

TEST(Orbits, EverySmallPointFindsItsRepresentative) {
  for (int n = 1; n <= 10; ++n) {
    for (std::uint64_t x = 0; x >> n == 0; ++x) expect_orbit_of(word_at(n, x));
  }
}

TEST(Orbits, LongPointsThatNearlyRepeatFindTheirRepresentative) {
  Random random(3);
  for (int trial = 0; trial < trials(100); ++trial) {
    const int period = 1 + static_cast<int>(random.below(20));
    const std::string block = random_word(period, (period + 1) / 2, random);
    std::string text;
    for (std::uint64_t copies = 1 + random.below(16); copies > 0; --copies) text += block;
    expect_orbit_of(text);
    text[random.below(text.size())] ^= 1;
    expect_orbit_of(text);
  }
}

TEST(Orbits, EverySplitOfTheRangeGivesTheSameRepresentatives) {
  for (int n = 1; n <= 8; ++n) {
    const std::uint64_t size = std::uint64_t{1} << n;
    const Orbits all = plain_orbits(n, 0, size);
    for (std::uint64_t cut = 0; cut <= size; ++cut) {
      Orbits orbits = visited_orbits(n, 0, cut);
      if (cut < size) std::ranges::copy(visited_orbits(n, cut, size), std::back_inserter(orbits));
      ASSERT_EQ(orbits, all) << n << " " << cut;
    }
  }
}

TEST(Orbits, RangesOfLongPointsHaveTheirRepresentatives) {
  Random random(4);
  for (const int n : {12, 15, 16, 24, 31, 32}) {
    for (int trial = 0; trial < trials(6); ++trial) {
      // Most representatives have a low rank.
      const std::uint64_t first = random.below((std::uint64_t{1} << n) - 200) >> trial % 6;
      EXPECT_EQ(visited_orbits(n, first, first + 200), plain_orbits(n, first, first + 200));
    }
  }
}

TEST(Orbits, SlicesHaveTheKnownNumbers) {
  const auto counts = [](int n) {
    std::vector<std::size_t> all;
    for (int k = 1; k <= n / 2; ++k) all.push_back(representatives(n, k).size());
    return all;
  };
  EXPECT_EQ(counts(8), (std::vector<std::size_t>{1, 4, 7, 10}));
  EXPECT_EQ(counts(16), (std::vector<std::size_t>{1, 8, 35, 116, 273, 504, 715, 810}));
  EXPECT_EQ(representatives(4, 2), (std::vector{Point::parse("0011"), Point::parse("0101")}));
  EXPECT_TRUE(fails_with("n <= 32", [] { representatives(33, 1); }));
  EXPECT_TRUE(fails_with("no slice 9", [] { representatives(8, 9); }));
}

TEST(Orbits, OneWrongValueIsFoundAndNamed) {
  Random random(5);
  for (const int n : {2, 4, 8, 16}) {
    const TruthTable member = build({.name = "rotation", .n = n}).table();
    EXPECT_FALSE(rotation_family_counterexample(member));
    const std::uint64_t top = member.size() - 1;
    std::vector<std::uint64_t> places = {0, 1, top - 1, top};
    for (int trial = 0; trial < trials(50); ++trial) places.push_back(random.below(top));
    for (const std::uint64_t place : places) {
      TruthTable table = member;
      table.flip(place);
      const std::optional<std::uint64_t> x = rotation_family_counterexample(table);
      ASSERT_TRUE(x);
      EXPECT_TRUE(*x == place || index_of(shifted(word_at(n, *x), 1)) == place);
    }
  }
}

}  // namespace
}  // namespace wpb::testing
