#include "kernels/hex.hpp"

#include <algorithm>
#include <array>

#include "kernels/highway.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/hex.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Takes whole vectors of digits from the end of the text, and gives how many digits are left.
std::size_t read_hex_vectors([[maybe_unused]] const char* text, std::size_t length,
                             [[maybe_unused]] std::uint64_t* words) {
#if HWY_TARGET != HWY_SCALAR
  const hn::ScalableTag<std::uint8_t> d;
  const hn::ScalableTag<std::int16_t> pairs;
  const hn::Rebind<std::uint8_t, decltype(pairs)> bytes;
  constexpr std::size_t kDigits = hn::MaxLanes(hn::ScalableTag<std::uint8_t>());
  for (; length >= kDigits; length -= kDigits) {
    const auto c = hn::LoadU(d, reinterpret_cast<const std::uint8_t*>(text) + length - kDigits);
    const auto digit = hn::Sub(c, hn::Set(d, '0'));
    const auto letter = hn::Sub(hn::Or(c, hn::Set(d, 0x20)), hn::Set(d, 'a'));
    const auto wrong =
        hn::Min(hn::SaturatedSub(digit, hn::Set(d, 9)), hn::SaturatedSub(letter, hn::Set(d, 5)));
    if (!hn::AllTrue(d, hn::Eq(wrong, hn::Zero(d)))) break;
    const auto two = hn::BitCast(pairs, hn::Min(digit, hn::Add(letter, hn::Set(d, 10))));
    const auto joined = hn::Or(hn::ShiftLeft<4>(two), hn::ShiftRight<8>(two));
    std::array<std::uint64_t, kDigits / 16> in_text_order;
    hn::StoreU(hn::DemoteTo(bytes, hn::And(joined, hn::Set(pairs, 0xff))), bytes,
               reinterpret_cast<std::uint8_t*>(in_text_order.data()));
    for (std::size_t i = kDigits / 16; i-- > 0;) *words++ = __builtin_bswap64(in_text_order[i]);
  }
#endif
  return length;
}

}  // namespace wpb::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wpb::kernels {

HWY_EXPORT(read_hex_vectors);

bool read_hex(std::string_view digits, std::span<std::uint64_t> words) {
  std::size_t left =
      HWY_DYNAMIC_DISPATCH(read_hex_vectors)(digits.data(), digits.size(), words.data());
  for (std::size_t place = digits.size() - left; left-- > 0; ++place) {
    const std::uint8_t digit = digits[left] - '0';
    const std::uint8_t letter = (digits[left] | 0x20) - 'a';
    if (digit > 9 && letter > 5) return false;
    words[place / 16] |= std::uint64_t{std::min<std::uint8_t>(digit, letter + 10)}
                         << place % 16 * 4;
  }
  return true;
}

}  // namespace wpb::kernels
#endif
