#include "kernels/moves.hpp"

#include <algorithm>

#include "core/bits.hpp"
#include "core/memory.hpp"
#include "support/plain.hpp"

namespace wpb::testing {
namespace {

using kernels::kSpectrumBlock;

TEST(Moves, WalshSumsMatchTheDefinition) {
  Random random(1);
  std::vector<std::uint32_t> masks(3 * kSpectrumBlock);
  for (std::uint32_t& mask : masks) mask = random.below(1 << 20);
  for (const std::size_t count : {0, 1, 2, 7, 300}) {
    std::vector<std::uint32_t> points;
    std::vector<std::int16_t> expected(masks.size());
    while (points.size() < count) {
      const std::uint32_t x = random.below(1 << 20);
      const bool value = random.bit();
      points.push_back(value ? x | kernels::kSignBit : x);
      for (std::size_t i = 0; i < masks.size(); ++i)
        expected[i] += value != parity(x & masks[i]) ? -1 : 1;
    }
    on_every_target([&] {
      std::vector<std::int16_t> sums(masks.size(), 99);
      kernels::walsh_sums(sums, masks.data(), points);
      EXPECT_EQ(sums, expected);
    });
  }
}

// The full range makes sums and costs wrap round, which must not tell the targets apart either.
TEST(Moves, ScoresAndMovesMatchTheDefinition) {
  Random random(2);
  for (int trial = 0; trial < trials(24); ++trial) {
    const std::size_t length = (1 + random.below(4)) * kSpectrumBlock;
    const std::size_t rows = 1 + random.below(10);
    const int range = trial % 2 == 0 ? 200 : 32768;
    const int threshold = static_cast<int>(random.below(range));
    std::vector<std::int16_t> start((rows + 1) * length);
    for (auto& entry : start) entry = static_cast<std::int16_t>(random.below(2 * range) - range);
    if (range == 32768) start[0] = start[length] = -16384;

    const auto sum = [&](std::size_t row, std::size_t i) {
      return static_cast<std::int16_t>(start[i] + start[(row + 1) * length + i]);
    };
    std::vector<std::uint32_t> expected(rows);
    for (std::size_t row = 0; row < rows; ++row) {
      for (std::size_t i = 0; i < length; ++i) {
        const int over = std::max(0, std::abs(sum(row, i)) - threshold);
        expected[row] += over * over;
      }
    }
    on_every_target([&] {
      Buffer memory;
      auto* const data = static_cast<std::int16_t*>(memory.reserve(2 * start.size()));
      std::ranges::copy(start, data);
      std::vector<std::uint32_t> costs(rows);
      kernels::score_moves({data, length}, data + length, threshold, costs);
      EXPECT_EQ(costs, expected);

      const int peak = kernels::make_move({data, length}, data + length);
      int plain_peak = 0;
      for (std::size_t i = 0; i < length; ++i) {
        ASSERT_EQ(data[i], sum(0, i));
        if (data[i] != -32768) plain_peak = std::max(plain_peak, std::abs(data[i]));
      }
      EXPECT_EQ(peak, plain_peak);
      kernels::make_move({data, length}, data + length);
      EXPECT_TRUE(std::equal(start.begin(), start.end(), data));
    });
  }
}

}  // namespace
}  // namespace wpb::testing
