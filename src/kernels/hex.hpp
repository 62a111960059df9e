// Hex digits to words. In a batch, scalar code for this would cost a tenth of each profile.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace wpb::kernels {

/// Puts the number into `words`, its lowest word first; they are zero, and just long enough. False
/// if a character is no hex digit.
bool read_hex(std::string_view digits, std::span<std::uint64_t> words);

}  // namespace wpb::kernels
