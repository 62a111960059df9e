// The Walsh-Hadamard transform in place: v(a) becomes the sum over x of v(x) (-1)^(a.x).
#pragma once

#include <cstdint>
#include <span>

namespace wpb::kernels {

/// The length is a power of two, and the sum of the |v(x)| fits 31 bits.
void walsh_transform(std::span<std::int32_t> values);

/// The additions run in one fixed order, so every target gives the same bits.
void walsh_transform(std::span<float> values);

}  // namespace wpb::kernels
