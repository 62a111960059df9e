// Rotating an index transposes the table as a bit matrix of 2^places rows. That is done in squares
// of 256 by 256 bits, by swapping their off-diagonal quarters, then those of each quarter, and so
// on.
#include "kernels/rotate.hpp"

#include <array>
#include <atomic>

#include "kernels/highway.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/rotate.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t kSide = 256;
constexpr std::size_t kSideWords = kSide / 64;

/// Transposes the 64 by 64 bit matrices that stand side by side in `rows`, one in each column.
HWY_INLINE void transpose_columns(std::uint64_t (*rows)[kSideWords * kSideWords]) {
  const hn::ScalableTag<std::uint64_t> d;
  std::uint64_t keep = 0xffffffff;
  for (int half = 32; half > 0; half /= 2, keep ^= keep << half) {
    for (int r = 0; r < 64; r = (r + half + 1) & ~half) {
      for (std::size_t c = 0; c < kSideWords * kSideWords; c += hn::Lanes(d)) {
        const auto upper = hn::Load(d, &rows[r][c]);
        const auto lower = hn::Load(d, &rows[r + half][c]);
        const auto change =
            hn::And(hn::Xor(hn::ShiftRightSame(upper, half), lower), hn::Set(d, keep));
        hn::Store(hn::Xor(upper, hn::ShiftLeftSame(change, half)), d, &rows[r][c]);
        hn::Store(hn::Xor(lower, change), d, &rows[r + half][c]);
      }
    }
  }
}

void merge_squares(std::uint64_t* table, int n, int places, std::size_t first, std::size_t last) {
  const std::size_t row_words = std::size_t{1} << (n - places - 6);
  const std::size_t column_words = std::size_t{1} << (places - 6);
  for (std::size_t square = first; square < last; ++square) {
    const std::size_t down = square % (column_words / kSideWords);
    const std::size_t across = square / (column_words / kSideWords);
    alignas(64) std::uint64_t rows[64][kSideWords * kSideWords];
    for (std::size_t r = 0; r < kSide; ++r) {
      std::uint64_t* const from = table + (down * kSide + r) * row_words + across * kSideWords;
      for (std::size_t w = 0; w < kSideWords; ++w) {
        rows[r % 64][w * kSideWords + r / 64] =
            std::atomic_ref(from[w]).load(std::memory_order_relaxed);
      }
    }
    transpose_columns(rows);
    for (std::size_t r = 0; r < kSide; ++r) {
      std::uint64_t* const to = table + (across * kSide + r) * column_words + down * kSideWords;
      for (std::size_t w = 0; w < kSideWords; ++w) {  // No other square writes these words.
        std::atomic_ref(to[w]).store(to[w] | rows[r % 64][r / 64 * kSideWords + w],
                                     std::memory_order_relaxed);
      }
    }
  }
}

}  // namespace wpb::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wpb::kernels {

HWY_EXPORT(merge_squares);

void merge_rotated(std::span<std::uint64_t> table, int n, int places, std::size_t piece) {
  const std::size_t squares = (std::size_t{1} << (n - 16)) / rotation_pieces(n);
  HWY_DYNAMIC_DISPATCH(merge_squares)
  (table.data(), n, places, piece * squares, (piece + 1) * squares);
}

}  // namespace wpb::kernels
#endif
