#include "core/hash.hpp"
#include "core/rule.hpp"
#include "support/plain.hpp"
#include "support/words.hpp"
#include "wpb/constructions.hpp"
#include "wpb/criteria.hpp"

namespace wpb::testing {
namespace {

TEST(Rotation, IsInTheFamilyWithTheFactsThatItStates) {
  for (const int n : {2, 4, 8, 16}) {
    for (int seed = 0; seed < trials(4); ++seed) {
      const Function f = build({.name = "rotation", .n = n, .seed = std::uint64_t(seed)});
      EXPECT_TRUE(plainly_in_family(f.table()));
      EXPECT_EQ(f.rule()->facts().wpb, is_wpb(f));
      EXPECT_EQ(f.rule()->facts().degree, degree(f));
      const std::vector<Approximation> nearest = profile(f);
      for (int k = 0; k <= n; ++k) {
        const SliceFacts facts = f.rule()->slice_facts(k);
        EXPECT_EQ(*facts.ones, slice_weights(f)[k]);
        EXPECT_LE(*facts.lower_bound, nearest[k].distance);
        if (facts.upper_bound) {
          EXPECT_GE(*facts.upper_bound, nearest[k].distance);
        }
      }
    }
  }
}

TEST(Rotation, RuleAndTableAgree) {
  for (const int n : {2, 4, 8, 16}) {
    const Function f = build({.name = "rotation", .n = n, .seed = 7});
    EXPECT_TRUE(f.table() == table_of(n, [&](std::uint64_t x) { return f(Point(n, x)); }));
  }
}

TEST(Rotation, RotatingFlipsItAtLargeSizes) {
  Random random(1);
  for (const char* name : {"rotation", "construction1"}) {
    for (const int n : {32, 64, 4096}) {
      const Function f = build({.name = name, .n = n, .seed = 3});
      EXPECT_FALSE(f(Point(n)));
      EXPECT_TRUE(f(Point(n).complement()));
      for (int period = 2; period <= n; period *= 2) {
        std::string x = random_word(period, 1 + static_cast<int>(random.below(period - 1)), random);
        while (std::ssize(x) < n) x += x;
        EXPECT_NE(value_at(f, x), value_at(f, shifted(x, 1))) << x;
      }
    }
  }
}

// These values come from a separate program, written from the definitions.
TEST(Rotation, SeedsKeepTheirFunctions) {
  const auto digest = [](const Recipe& recipe) {
    const Function f = build(recipe);
    return stable_hash(f.table().words().data(), f.table().words().size_bytes());
  };
  EXPECT_EQ(digest({"rotation", 4, 1}), 0x7fb22a0c9b2da254U);
  EXPECT_EQ(digest({"rotation", 8, 1}), 0xda9b0d466a40c5a2U);
  EXPECT_EQ(digest({"rotation", 16, 1}), 0x5bc5ecb5ee0c7c40U);
  EXPECT_EQ(digest({"construction1", 8, 1}), 0x29f2d4b66074acbcU);
  EXPECT_EQ(digest({"construction1", 16, 1}), 0xfd9480dee2938c4cU);
  EXPECT_EQ(digest({"construction1", 16, 1, {{"as-published", "true"}}}), 0xf647a3f6637fe118U);

  const auto probe = [](int n) {
    const Function f = build({"rotation", n, ~std::uint64_t{0}});
    std::string values;
    for (int t = 0; t < 40; ++t) {
      Point x(n);
      for (int j = 0; j < n; ++j) x.set(j, (j * j + t * j + t) % 67 < 20);
      values += f(x) ? '1' : '0';
    }
    return values;
  };
  EXPECT_EQ(probe(32), "1011110100101001111110110011000111111110");
  EXPECT_EQ(probe(64), "1001110000001001101111010110110001001100");
  EXPECT_EQ(probe(4096), "0101011100000001010100010011001000011011");
}

TEST(Rotation, RefusesOtherSizes) {
  EXPECT_TRUE(fails_with("8 or 16, not 12", [] { build({.name = "rotation", .n = 12}); }));
  EXPECT_TRUE(fails_with("not 1", [] { build({.name = "rotation", .n = 1}); }));
  EXPECT_TRUE(fails_with("not 8192", [] { build({.name = "rotation", .n = 8192}); }));
  EXPECT_TRUE(fails_with("2 EiB", [] { build({.name = "rotation", .n = 64}).table(); }));
}

}  // namespace
}  // namespace wpb::testing
