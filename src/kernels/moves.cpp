#include "kernels/moves.hpp"

#include <algorithm>

#include "kernels/highway.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/moves.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::ScalableTag<std::int16_t> kSigned;
constexpr hn::ScalableTag<std::uint16_t> kUnsigned;
constexpr hn::ScalableTag<std::int32_t> kWide;

// The compiler vectorises these plain loops, once for each target.
void walsh_sums(std::int16_t* HWY_RESTRICT sums, std::size_t length, const std::uint32_t* masks,
                const std::uint32_t* points, std::size_t count) {
  for (std::size_t start = 0; start < length; start += kSpectrumBlock) {
    std::uint16_t low[kSpectrumBlock];
    std::uint16_t high[kSpectrumBlock];
    std::uint16_t odd[kSpectrumBlock] = {};
    for (std::size_t i = 0; i < kSpectrumBlock; ++i) {
      low[i] = static_cast<std::uint16_t>(masks[start + i]);
      high[i] = static_cast<std::uint16_t>(masks[start + i] >> 16 | kSignBit >> 16);
    }
    for (std::size_t j = 0; j < count; ++j) {
      const auto x = static_cast<std::uint16_t>(points[j]);
      const auto y = static_cast<std::uint16_t>(points[j] >> 16);
      for (std::size_t i = 0; i < kSpectrumBlock; ++i) {
        std::uint16_t bits = (low[i] & x) ^ (high[i] & y);
        bits ^= bits >> 8;
        bits ^= bits >> 4;
        bits ^= bits >> 2;
        odd[i] += (bits ^ bits >> 1) & 1;
      }
    }
    for (std::size_t i = 0; i < kSpectrumBlock; ++i) {
      sums[start + i] = static_cast<std::int16_t>(count - 2 * std::size_t{odd[i]});
    }
  }
}

#if HWY_TARGET == HWY_SCALAR
// With one lane there are no pairs to multiply, and the compiler does better with a plain loop.
void score_moves(const std::int16_t* spectrum, std::size_t length, const std::int16_t* moves,
                 std::uint16_t threshold, std::uint32_t* costs, std::size_t count) {
  for (std::size_t row = 0; row < count; ++row, moves += length) {
    std::uint32_t cost = 0;
    for (std::size_t i = 0; i < length; ++i) {
      const auto sum = static_cast<std::int16_t>(spectrum[i] + moves[i]);
      const auto size = static_cast<std::uint16_t>(std::max(sum, static_cast<std::int16_t>(-sum)));
      const auto excess = static_cast<std::int16_t>(size > threshold ? size - threshold : 0);
      cost += static_cast<std::uint32_t>(excess * excess);
    }
    costs[row] = cost;
  }
}
#else
template <std::size_t kRows>
HWY_INLINE void score_rows(const std::int16_t* spectrum, std::size_t length,
                           const std::int16_t* moves, std::uint16_t threshold,
                           std::uint32_t* costs) {
  const auto floor = hn::Set(kUnsigned, threshold);
  hn::Vec<decltype(kWide)> even[kRows];
  hn::Vec<decltype(kWide)> odd[kRows];
  for (std::size_t row = 0; row < kRows; ++row) even[row] = odd[row] = hn::Zero(kWide);
  for (std::size_t i = 0; i < length; i += hn::Lanes(kSigned)) {
    const auto now = hn::Load(kSigned, spectrum + i);
    HWY_UNROLL(4)
    for (std::size_t row = 0; row < kRows; ++row) {
      const auto size = hn::Abs(hn::Add(now, hn::Load(kSigned, moves + row * length + i)));
      const auto excess =
          hn::BitCast(kSigned, hn::SaturatedSub(hn::BitCast(kUnsigned, size), floor));
      even[row] = hn::ReorderWidenMulAccumulate(kWide, excess, excess, even[row], odd[row]);
    }
  }
  HWY_UNROLL(4)
  for (std::size_t row = 0; row < kRows; ++row) {
    // In 64 bits, since GCC sums 32-bit lanes as signed numbers, which must not wrap.
    const hn::ScalableTag<std::uint64_t> pairs;
    const auto two = hn::BitCast(pairs, hn::Add(even[row], odd[row]));
    const auto sums = hn::Add(hn::And(two, hn::Set(pairs, 0xffffffff)), hn::ShiftRight<32>(two));
    costs[row] = static_cast<std::uint32_t>(hn::GetLane(hn::SumOfLanes(pairs, sums)));
  }
}

void score_moves(const std::int16_t* spectrum, std::size_t length, const std::int16_t* moves,
                 std::uint16_t threshold, std::uint32_t* costs, std::size_t count) {
  std::size_t row = 0;
  for (; row + 4 <= count; row += 4) {
    score_rows<4>(spectrum, length, moves + row * length, threshold, costs + row);
  }
  for (; row < count; ++row) {
    score_rows<1>(spectrum, length, moves + row * length, threshold, costs + row);
  }
}
#endif

int make_move(std::int16_t* spectrum, std::size_t length, std::int16_t* move) {
  auto peak = hn::Zero(kSigned);
  for (std::size_t i = 0; i < length; i += hn::Lanes(kSigned)) {
    const auto change = hn::Load(kSigned, move + i);
    const auto sum = hn::Add(hn::Load(kSigned, spectrum + i), change);
    hn::Store(sum, kSigned, spectrum + i);
    hn::Store(hn::Sub(hn::Zero(kSigned), change), kSigned, move + i);
    peak = hn::Max(peak, hn::Max(sum, hn::Sub(hn::Zero(kSigned), sum)));
  }
  return hn::GetLane(hn::MaxOfLanes(kSigned, peak));
}

}  // namespace wpb::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wpb::kernels {

HWY_EXPORT(walsh_sums);
HWY_EXPORT(score_moves);
HWY_EXPORT(make_move);

void walsh_sums(std::span<std::int16_t> sums, const std::uint32_t* masks,
                std::span<const std::uint32_t> points) {
  HWY_DYNAMIC_DISPATCH(walsh_sums)
  (sums.data(), sums.size(), masks, points.data(), points.size());
}

void score_moves(std::span<const std::int16_t> spectrum, const std::int16_t* moves,
                 std::uint16_t threshold, std::span<std::uint32_t> costs) {
  HWY_DYNAMIC_DISPATCH(score_moves)
  (spectrum.data(), spectrum.size(), moves, threshold, costs.data(), costs.size());
}

int make_move(std::span<std::int16_t> spectrum, std::int16_t* move) {
  return HWY_DYNAMIC_DISPATCH(make_move)(spectrum.data(), spectrum.size(), move);
}

}  // namespace wpb::kernels
#endif
