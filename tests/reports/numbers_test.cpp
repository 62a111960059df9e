#include "reports/numbers.hpp"

#include "support/plain.hpp"

namespace wpb::testing {
namespace {

TEST(Numbers, ARoundedIntegerIsMarked) {
  EXPECT_EQ(integer_text(999'999'999'999), "999999999999");
  EXPECT_EQ(integer_text(Integer(1) << 4095), "2^4095");
  EXPECT_EQ(integer_text((Integer(1) << 100) - 1), "~1.268e30");
  EXPECT_EQ(integer_text(9'999'500'000'000), "~1.000e13");
  EXPECT_EQ(integer_text(-1'234'400'000'000), "~-1.234e12");
}

TEST(Numbers, AnIntervalIsRoundedOutwards) {
  EXPECT_EQ(interval_text(5, 54), "[5, 54]");
  EXPECT_EQ(interval_text(1'234'999'999'999, 1'235'000'000'001), "[1.234e12, 1.236e12]");
  EXPECT_EQ(interval_text(1'235'000'000'000, 1'235'000'000'000), "[1.235e12, 1.235e12]");
  EXPECT_EQ(interval_text(0, 9'999'000'000'001), "[0, 1.000e13]");
}

TEST(Numbers, OnlyAnExactPowerOfTwoGoesUnmarked) {
  const Integer size = Integer(3) << 2000;
  EXPECT_EQ(bias_text(size / 2, size), "0");
  EXPECT_EQ(bias_text(size / 4, size), "2^-2");
  EXPECT_EQ(bias_text(size / 4 + 1, size), "~2^-2.00");
  EXPECT_EQ(bias_text(size / 2 + 1, size), "~2^-2001.58");
}

TEST(Numbers, ABoundIsRoundedUp) {
  EXPECT_EQ(power_text(1, 499), "~2^-8.96");
  EXPECT_EQ(power_bound_text(1, 497), "2^-8.95");  // The exponent is -8.957.
  EXPECT_EQ(power_bound_text(3, 24), "2^-3");
}

TEST(Numbers, ARoundedRateIsMarked) {
  EXPECT_EQ(rate_text(910, 1820), "0.500000");
  EXPECT_EQ(rate_text((Integer(1) << 99) + 1, Integer(1) << 100), "~0.500000");
}

}  // namespace
}  // namespace wpb::testing
