#pragma once

#include <cstdint>
#include <span>

namespace wpb {

/// is_wpb and is_wapb, from the slice weights for k = 0..n.
bool are_wpb_weights(std::span<const std::uint64_t> ones);
bool are_wapb_weights(std::span<const std::uint64_t> ones);

}  // namespace wpb
