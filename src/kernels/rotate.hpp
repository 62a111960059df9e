// Rotating the variables of a large truth table.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace wpb::kernels {

/// The number of pieces of merge_rotated, for n >= 16.
constexpr std::size_t rotation_pieces(int n) { return std::size_t{1} << (n - 16) / 2; }

/// Sets the table to 1 at every 1's index rotated up by `places`, with 8 <= places <= n - 8. The
/// pieces may run at once. As this works in place, further multiples of `places` may be set too.
void merge_rotated(std::span<std::uint64_t> table, int n, int places, std::size_t piece);

}  // namespace wpb::kernels
