#include "kernels/peak_plan.hpp"

#include <algorithm>
#include <bit>
#include <limits>

namespace wpb::kernels {
namespace {

constexpr auto kPascal = [] {
  std::array<std::array<std::uint32_t, 33>, 33> rows{};
  for (int n = 0; n <= 32; ++n) {
    rows[n][0] = 1;
    for (int k = 1; k <= n; ++k) rows[n][k] = rows[n - 1][k - 1] + rows[n - 1][k];
  }
  return rows;
}();

int choose(int n, int k) { return k < 0 || k > n ? 0 : static_cast<int>(kPascal[n][k]); }

/// Entry w has a tile's positions of weight w; the last has them all.
constexpr auto kLines = [] {
  std::array<Line, kTileBits + 2> lines{};
  for (unsigned i = 0; i < kTileSize; ++i) {
    lines[std::popcount(i)].words[i / 64] |= std::uint64_t{1} << i % 64;
  }
  lines.back().words.fill(~std::uint64_t{0});
  return lines;
}();

/// Entry t counts the smaller numbers of t's weight.
constexpr auto kRankInWeight = [] {
  std::array<std::uint8_t, 256> ranks{};
  std::array<std::uint8_t, 9> seen{};
  for (unsigned t = 0; t < ranks.size(); ++t) ranks[t] = seen[std::popcount(t)]++;
  return ranks;
}();

}  // namespace

PeakPlan::PeakPlan(int n, int k, int top_bits) : n_(n), k_(k), top_bits_(top_bits) {
  // On the whole cube every g(u) is even, and the kernel works on g / 2.
  const std::int64_t largest =
      whole_cube() ? std::int64_t{1} << (n - 2) : std::max(choose(n - 1, k), choose(n - 1, k - 1));
  is_narrow_ = largest <= std::numeric_limits<std::int16_t>::max();

  for (int deficit = 0; deficit <= kTileBits + top_bits; ++deficit) {
    planes_[deficit] = tops_of_weight(std::clamp(top_bits / 2, deficit - kTileBits, deficit));
  }
  lines_per_tile_ = tops_of_weight(std::clamp(top_bits / 2, k - low_bits(), std::max(k, 0)));

  // Passes of up to four stages. The first also takes the one that 8-bit tiles leave.
  const int left_over = has_byte_tiles() ? 1 : 0;
  const int stages = low_bits() - kTileBits + left_over;
  passes_ = std::max(2, (stages + 3) / 4);
  // Each row ends in some zeros, or else the rows of a pass would compete for one cache set.
  constexpr std::size_t kPadding = 32;
  row_lengths_[0] = kTileSize;
  for (int i = 0; i < passes_; ++i) {
    pass_bits_[i] =
        (stages + (i + passes_ - left_over) % passes_) / passes_ - (i == 0 ? left_over : 0);
    row_lengths_[i + 1] = (row_lengths_[i] << pass_bits(i)) + kPadding;
  }
}

int PeakPlan::tops_of_weight(int weight) const {
  return whole_cube() ? 1 << top_bits_ : choose(top_bits_, weight);
}

int PeakPlan::plane_of(unsigned t) const {
  return whole_cube() ? static_cast<int>(t) : kRankInWeight[t];
}

const Line* PeakPlan::positions(int deficit, unsigned t) const {
  if (whole_cube()) return &kLines.back();
  const int weight = deficit - std::popcount(t);
  return weight < 0 || weight > kTileBits ? nullptr : &kLines[weight];
}

std::uint64_t PeakPlan::mask_at(std::size_t column) const {
  std::uint64_t tile = 0;
  for (int i = passes_ - 2; i >= 0; --i) {
    tile = tile << pass_bits(i) | column / row_lengths_[i];
    column %= row_lengths_[i];
  }
  return tile << kTileBits | column;
}

}  // namespace wpb::kernels
