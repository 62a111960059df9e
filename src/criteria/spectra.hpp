#pragma once

#include <cstdint>
#include <span>

namespace wpb {

/// The greatest absolute value at a mask other than 0.
std::uint64_t peak_off_zero(std::span<const std::int32_t> spectrum);

}  // namespace wpb
