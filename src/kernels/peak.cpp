// One block's transform, depth first. A tile is transformed in the registers in 16-bit lanes, and
// widened only if the plan needs it. Tiles with no point of the slice are skipped. The last stage
// fuses with the maximum, since max(|p + q|, |p - q|) = |p| + |q|.
#include <algorithm>
#include <cstdlib>
#include <type_traits>

#include "kernels/highway.hpp"
#include "kernels/peak_plan.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/peak.cpp"
#include <hwy/foreach_target.h>

#include "kernels/planes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

using Narrow = std::int16_t;
using Wide = std::int32_t;

HWY_NOINLINE void transform_tile(BlockInput& input, std::size_t tile, Narrow* values) {
  constexpr std::size_t kVectors = kLanes<Narrow> >= 32 ? 16 : 8;  // Half of the registers.
  constexpr std::size_t kGroup = kVectors * kLanes<Narrow>;
  input.select(tile);
  for (std::size_t first = 0; first < kTileSize; first += kGroup) {
    Vec<Narrow> v[kVectors];
    input.load<kVectors>(first, v);
    within_registers<Narrow, kVectors>(v);
    WPB_UNROLL
    for (std::size_t i = 0; i < kVectors; ++i) {
      hn::Store(v[i], Tag<Narrow>(), values + first + i * kLanes<Narrow>);
    }
  }
  for (std::size_t row = kGroup; row < kTileSize; row *= 8) {
    const int bits = std::min(3, std::countr_zero(kTileSize / row));
    for (std::size_t at = 0; at < kTileSize; at += row << bits) across_rows(values + at, row, bits);
  }
}

template <class T, class Stored>
HWY_INLINE Vec<T> load_as(const Stored* values) {
  const auto stored = hn::Load(hn::Rebind<Stored, Tag<T>>(), values);
  if constexpr (std::is_same_v<T, Stored>) {
    return stored;
  } else {
    return hn::PromoteTo(Tag<T>(), stored);
  }
}

HWY_INLINE void transform_tile(BlockInput& input, std::size_t tile, Wide* values) {
  alignas(64) Narrow narrow[kTileSize];
  for (std::size_t i = 0; i < kTileSize; i += 64 / sizeof(Wide)) __builtin_prefetch(values + i, 1);
  transform_tile(input, tile, narrow);
  WPB_UNROLL
  for (std::size_t i = 0; i < kTileSize; i += kLanes<Wide>) {
    hn::Store(load_as<Wide>(narrow + i), Tag<Wide>(), values + i);
  }
}

template <class T>
HWY_INLINE void fill_zeros(T* first, const T* last) {
  const auto zero = pinned(hn::Zero(Tag<T>()));  // Or this becomes a slower call of memset.
  for (; first != last; first += kLanes<T>) hn::Store(zero, Tag<T>(), first);
}

/// Fills the rows of a pass, which stand for 2^bits tiles from `first` on.
template <class T>
void fill_rows(const PeakPlan& plan, BlockInput& input, int pass, std::size_t first, int bits,
               T* rows) {
  const int row_bits = bits - plan.pass_bits(pass);
  const std::size_t length = plan.row_length(pass);
  for (std::size_t r = 0; r < std::size_t{1} << plan.pass_bits(pass); ++r) {
    const std::size_t tile = first + (r << row_bits);
    T* const row = rows + r * length;
    if (plan.is_empty(tile, row_bits)) {
      fill_zeros(row, row + length);
    } else if (pass == 0) {
      transform_tile(input, tile, row);
    } else {
      fill_rows(plan, input, pass - 1, tile, row_bits, row);
      across_rows(row, plan.row_length(pass - 1), plan.pass_bits(pass - 1));
      fill_zeros(row + (plan.row_length(pass - 1) << plan.pass_bits(pass - 1)), row + length);
    }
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

template <class T>
Peak find_peak(const PeakPlan& plan, const Line* planes, unsigned block, T* rows) {
  BlockInput input(plan, planes, block);
  const int last = plan.passes() - 1;
  fill_rows(plan, input, last, 0, plan.low_bits() - kTileBits, rows);

  const int bits = plan.pass_bits(last);
  const std::size_t length = plan.row_length(last);
  constexpr std::array kByBits = {peak_column<2, T>, peak_column<4, T>, peak_column<8, T>,
                                  peak_column<16, T>};
  const std::size_t column = kByBits[bits - 1](rows, length);

  // That one column again, in 64 bits, for the sign and the rest of the mask.
  Peak peak{.mask = std::uint64_t{block} << plan.low_bits()};
  const std::uint64_t known = peak.mask | plan.mask_at(column);
  for (std::uint64_t a = 0; a < std::uint64_t{1} << bits; ++a) {
    std::int64_t sum = 0;
    for (std::uint64_t r = 0; r < std::uint64_t{1} << bits; ++r) {
      sum += rows[r * length + column] * std::int64_t{1 - 2 * __builtin_parityll(a & r)};
    }
    sum *= 1 << input.halving();
    if (std::abs(sum) > std::abs(peak.sum)) peak = {sum, known | a << (plan.low_bits() - bits)};
  }
  return peak;
}

Peak peak_of_block(const PeakPlan& plan, const Line* planes, unsigned block, void* scratch) {
  return plan.is_narrow() ? find_peak(plan, planes, block, static_cast<Narrow*>(scratch))
                          : find_peak(plan, planes, block, static_cast<Wide*>(scratch));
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
