// The stages of the Walsh-Hadamard transform, (p, q) -> (p + q, p - q), on vectors. The stages of
// an array run from its lowest index bit to its highest on every target, and leave it in natural
// order. Highway includes this once for each target, hence the toggling guard.
#if defined(WPB_BUTTERFLIES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef WPB_BUTTERFLIES_INL
#undef WPB_BUTTERFLIES_INL
#else
#define WPB_BUTTERFLIES_INL
#endif

#include <hwy/highway.h>

#include <bit>
#include <cstddef>
#include <cstdint>

#define WPB_UNROLL _Pragma("GCC unroll 16")

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class T>
using Tag = hn::ScalableTag<T>;
template <class T>
using Vec = hn::Vec<Tag<T>>;
template <class T>
constexpr std::size_t kLanes = hn::MaxLanes(Tag<T>());

/// A pass over memory takes 2^kMaxPassBits rows into the registers.
constexpr int kMaxPassBits = 4;

/// The stages that pair vector i with vector i + s, for s = kFirst, 2 kFirst, ... below kCount.
template <std::size_t kCount, std::size_t kFirst = 1, class V>
HWY_INLINE void across_vectors(V* v) {
  if constexpr (kCount > kFirst) {
    across_vectors<kCount / 2, kFirst>(v);
    across_vectors<kCount / 2, kFirst>(v + kCount / 2);
    WPB_UNROLL
    for (std::size_t i = 0; i < kCount / 2; ++i) {
      const V p = v[i];
      const V q = v[i + kCount / 2];
      v[i] = hn::Add(p, q);
      v[i + kCount / 2] = hn::Sub(p, q);
    }
  }
}

/// The whole transform of the lanes of two vectors. Each round pairs neighbouring 32-bit lanes and
/// moves the index bit that it used to the top, so one shuffle serves every stage and vector width.
template <class T>
HWY_INLINE void within_pair(Vec<T>& low, Vec<T>& high) {
#if HWY_TARGET == HWY_SCALAR
  const Vec<T> sum = hn::Add(low, high);
  high = hn::Sub(low, high);
  low = sum;
#else
  const Tag<T> d;
  const Tag<std::uint32_t> words;
  if constexpr (sizeof(T) == 2) {  // The stage inside each 32-bit lane.
    const auto plus_minus = hn::BitCast(d, hn::Set(words, 0xffff0001));
    const auto stage = [&](Vec<T> v) HWY_ATTR {
      const auto swapped = hn::BitCast(d, hn::RotateRight<16>(hn::BitCast(words, v)));
      return hn::Add(swapped, hn::Mul(v, plus_minus));
    };
    low = stage(low);
    high = stage(high);
  }
  WPB_UNROLL
  for (int round = 0; round < static_cast<int>(std::bit_width(kLanes<std::uint32_t>)); ++round) {
    const auto a = hn::BitCast(words, low);
    const auto b = hn::BitCast(words, high);
    const auto p = hn::BitCast(d, hn::ConcatEven(words, b, a));
    const auto q = hn::BitCast(d, hn::ConcatOdd(words, b, a));
    low = hn::Add(p, q);
    high = hn::Sub(p, q);
  }
#endif
}

/// The whole transform of the lanes of kCount vectors.
template <class T, std::size_t kCount>
HWY_INLINE void within_registers(Vec<T>* v) {
  WPB_UNROLL
  for (std::size_t i = 0; i < kCount; i += 2) within_pair<T>(v[i], v[i + 1]);
  across_vectors<kCount, 2>(v);
}

template <std::size_t kRows, class T>
HWY_NOINLINE void across_rows(T* values, std::size_t row_length) {
  const Tag<T> d;
  for (std::size_t column = 0; column < row_length; column += kLanes<T>) {
    Vec<T> v[kRows];
    WPB_UNROLL
    for (std::size_t r = 0; r < kRows; ++r) v[r] = hn::LoadU(d, values + r * row_length + column);
    across_vectors<kRows>(v);
    WPB_UNROLL
    for (std::size_t r = 0; r < kRows; ++r) hn::StoreU(v[r], d, values + r * row_length + column);
  }
}

/// One pass over memory: the `bits` stages that combine 2^bits rows, column by column.
template <class T>
void across_rows(T* values, std::size_t row_length, int bits) {
  if (bits == 1) across_rows<2>(values, row_length);
  if (bits == 2) across_rows<4>(values, row_length);
  if (bits == 3) across_rows<8>(values, row_length);
  if (bits == 4) across_rows<16>(values, row_length);
}

}  // namespace wpb::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
