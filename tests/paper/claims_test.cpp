#include "paper/claims.hpp"

#include "support/plain.hpp"

namespace wpb::testing {
namespace {

TEST(Claims, EachKindCanFail) {
  EXPECT_TRUE(equal_claim("", "", {1, 2}, {1, 2}).as_expected());
  EXPECT_FALSE(equal_claim("", "", {1, 2}, {1, 3}).as_expected());
  EXPECT_TRUE(bound_claim("", "", {1, 2}, {1, 3}).as_expected());
  EXPECT_FALSE(bound_claim("", "", {1, 2}, {9, 1}).as_expected());
  EXPECT_FALSE(bound_claim("", "", {1, 2}, {9}).as_expected());
  EXPECT_TRUE(all_claim("", "", {true, true}).as_expected());
  EXPECT_FALSE(all_claim("", "", {true, false}).as_expected());
}

TEST(Claims, AnErratumNeedsItsCounterexample) {
  Claim claim = equal_claim("", "", {0}, {3});
  claim.erratum = 1;
  EXPECT_FALSE(claim.as_expected());
  claim.counterexample = "0101";
  EXPECT_TRUE(claim.as_expected());
  claim.agrees = true;
  EXPECT_FALSE(claim.as_expected());
}

}  // namespace
}  // namespace wpb::testing
