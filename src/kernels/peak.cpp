// One block's transform, depth first. A tile is transformed in the registers in 8- or 16-bit
// lanes, and widened only as far as the plan needs. Tiles with no point of the slice are skipped.
// The last stage fuses with the maximum, since max(|p + q|, |p - q|) = |p| + |q|.
#include <algorithm>
#include <cstdlib>
#include <type_traits>
#include <utility>

#include "kernels/highway.hpp"
#include "kernels/peak_plan.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/peak.cpp"
#include <hwy/foreach_target.h>

#include "kernels/planes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

/// In 8 bits a tile's last stage is left for later: the sums of 9 variables reach C(9, 4) = 126.
template <class Small>
constexpr std::size_t kPiece = sizeof(Small) == 1 ? kTileSize / 2 : kTileSize;

/// Transforms each piece of a tile.
template <class Small>
HWY_NOINLINE void transform_tile(BlockInput<Small>& input, std::size_t tile, Small* values) {
  constexpr std::size_t kRegisters = HWY_TARGET == HWY_AVX3 ? 16 : 8;  // Half of all there are.
  constexpr std::size_t kVectors = std::min(kRegisters, kTileSize / kLanes<Small>);
  constexpr std::size_t kGroup = std::min(kVectors * kLanes<Small>, kPiece<Small>);
  input.select(tile);
  for (std::size_t first = 0; first < kTileSize; first += kVectors * kLanes<Small>) {
    Vec<Small> v[kVectors];
    input.template load<kVectors>(first, v);
    within_registers<Small, kVectors, kGroup / kLanes<Small>>(v);
    WPB_UNROLL
    for (std::size_t i = 0; i < kVectors; ++i) {
      hn::Store(v[i], Tag<Small>(), values + first + i * kLanes<Small>);
    }
  }
  for (std::size_t row = kGroup; row < kPiece<Small>; row *= 8) {
    const int bits = std::min(3, std::countr_zero(kPiece<Small> / row));
    for (Small* at = values; at < values + kTileSize; at += row << bits)
      across_rows(at, at, row, bits);
  }
}

template <class T>
HWY_INLINE void fill_zeros(T* first, const T* last) {
  const auto zero = pinned(hn::Zero(Tag<T>()));  // Or this becomes a slower call of memset.
  for (; first != last; first += kLanes<T>) hn::Store(zero, Tag<T>(), first);
}

/// The tiles from `first` on and the first pass. They stay in the L1 cache, and widen as they
/// leave.
template <class Small, class T>
HWY_NOINLINE void first_pass(const PeakPlan& plan, BlockInput<Small>& input, std::size_t first,
                             T* row) {
  alignas(64) Small tiles[kTileSize << kMaxPassBits];
  const int bits = plan.pass_bits(0);
  for (std::size_t i = 0; i < std::size_t{1} << bits; ++i) {
    Small* const tile = tiles + i * kTileSize;
    if (plan.is_empty(first + i, 0)) {
      fill_zeros(tile, tile + kTileSize);
    } else {
      transform_tile(input, first + i, tile);
    }
    if constexpr (sizeof(T) == 4) {
      for (std::size_t j = 0; j < kTileSize; j += 16)
        __builtin_prefetch(row + i * kTileSize + j, 1, 2);
    }
  }
  across_rows(tiles, row, std::integral_constant<std::size_t, kPiece<Small>>(),
              bits + std::countr_zero(kTileSize / kPiece<Small>));
}

/// Fills the rows of a later pass, which stand for 2^bits tiles from `first` on.
template <class Small, class T>
void fill_rows(const PeakPlan& plan, BlockInput<Small>& input, int pass, std::size_t first,
               int bits, T* rows) {
  const int row_bits = bits - plan.pass_bits(pass);
  const std::size_t length = plan.row_length(pass);
  for (std::size_t r = 0; r < std::size_t{1} << plan.pass_bits(pass); ++r) {
    const std::size_t tile = first + (r << row_bits);
    T* const row = rows + r * length;
    if (plan.is_empty(tile, row_bits)) {
      fill_zeros(row, row + length);
      continue;
    }
    if (pass == 1) {
      first_pass(plan, input, tile, row);
    } else {
      fill_rows(plan, input, pass - 1, tile, row_bits, row);
      across_rows(row, row, plan.row_length(pass - 1), plan.pass_bits(pass - 1));
    }
    fill_zeros(row + (plan.row_length(pass - 1) << plan.pass_bits(pass - 1)), row + length);
  }
}

/// The first column in which the last pass gives the greatest magnitude.
template <std::size_t kRows, class T>
HWY_NOINLINE std::size_t peak_column(const T* rows, std::size_t length) {
  using Magnitude = std::make_unsigned_t<T>;
  const Tag<T> d;
  const Tag<Magnitude> magnitudes;
  auto best = hn::Zero(magnitudes);
  std::size_t best_column = 0;
  for (std::size_t column = 0; column < length; column += kLanes<T>) {
    Vec<T> v[kRows];
    WPB_UNROLL
    for (std::size_t r = 0; r < kRows; ++r) v[r] = pinned(hn::Load(d, rows + r * length + column));
    across_vectors<kRows / 2>(v);
    across_vectors<kRows / 2>(v + kRows / 2);
    auto most = best;
    WPB_UNROLL
    for (std::size_t r = 0; r < kRows / 2; ++r) {
      most = hn::Max(most, hn::Add(hn::BitCast(magnitudes, hn::Abs(v[r])),
                                   hn::BitCast(magnitudes, hn::Abs(v[r + kRows / 2]))));
    }
    if (HWY_LIKELY(hn::AllTrue(magnitudes, hn::Eq(most, best)))) continue;
    best = hn::MaxOfLanes(magnitudes, most);
    best_column = column + hn::FindFirstTrue(magnitudes, hn::Eq(most, best));
  }
  return best_column;
}

/// Small holds a tile's sums, and T those of the passes.
template <class Small, class T>
Peak find_peak(const PeakPlan& plan, const Line* planes, unsigned block, void* scratch) {
  T* const rows = static_cast<T*>(scratch);
  BlockInput<Small> input(plan, planes, block);
  const int last = plan.passes() - 1;
  fill_rows(plan, input, last, 0, plan.low_bits() - kTileBits, rows);

  const int bits = plan.pass_bits(last);
  const std::size_t length = plan.row_length(last);
  constexpr std::array kByBits = {peak_column<2, T>, peak_column<4, T>, peak_column<8, T>,
                                  peak_column<16, T>};
  const std::size_t column = kByBits[bits - 1](rows, length);

  // That one column again, in 64 bits, for the sign and the rest of the mask.
  std::array<std::int64_t, 1 << kMaxPassBits> sums{};
  for (int r = 0; r < 1 << bits; ++r) sums[r] = rows[r * length + column];
  for (int half = 1; half < 1 << bits; half *= 2) {
    for (int r = 0; r < 1 << bits; r = (r + half + 1) & ~half) {
      sums[r + half] = std::exchange(sums[r], sums[r] + sums[r + half]) - sums[r + half];
    }
  }
  const auto top =
      std::ranges::max_element(sums, {}, [](std::int64_t sum) { return std::abs(sum); });
  const std::uint64_t high = std::uint64_t{block} << bits | (top - sums.begin());
  return {*top * (1 << input.halving()), high << (plan.low_bits() - bits) | plan.mask_at(column)};
}

Peak peak_of_block(const PeakPlan& plan, const Line* planes, unsigned block, void* scratch) {
  using std::int8_t, std::int16_t, std::int32_t;
  if (plan.has_byte_tiles()) return find_peak<int8_t, int16_t>(plan, planes, block, scratch);
  if (plan.is_narrow()) return find_peak<int16_t, int16_t>(plan, planes, block, scratch);
  return find_peak<int16_t, int32_t>(plan, planes, block, scratch);
}

}  // namespace wpb::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wpb::kernels {

HWY_EXPORT(gather);
HWY_EXPORT(peak_of_block);

void gather_planes(const PeakPlan& plan, std::span<const std::uint64_t> table, std::size_t first,
                   std::size_t last, Line* planes) {
  HWY_DYNAMIC_DISPATCH(gather)(plan, table.data(), first, last, planes);
}

Peak block_peak(const PeakPlan& plan, const Line* planes, unsigned block, void* scratch) {
  return HWY_DYNAMIC_DISPATCH(peak_of_block)(plan, planes, block, scratch);
}

}  // namespace wpb::kernels
#endif
