// Points of up to 32 variables as table indices: x_j is bit j-1.
#pragma once

#include <bit>
#include <cstdint>

namespace wpb {

/// The index of 1...1.
constexpr std::uint64_t all_ones(int n) { return (std::uint64_t{1} << n) - 1; }

constexpr bool parity(std::uint64_t x) { return __builtin_parityll(x) != 0; }

/// The paper's left shift of x1...xn, for 0 <= places <= n. It moves an index's bits down.
constexpr std::uint64_t rotate(std::uint64_t x, int n, int places = 1) {
  return (x >> places | x << (n - places)) & all_ones(n);
}

/// xn...x1. Text order is the numeric order of reversed indices.
constexpr std::uint64_t reverse(std::uint64_t x, int n) {
  x = (x >> 1 & 0x5555555555555555) | (x & 0x5555555555555555) << 1;
  x = (x >> 2 & 0x3333333333333333) | (x & 0x3333333333333333) << 2;
  x = (x >> 4 & 0x0f0f0f0f0f0f0f0f) | (x & 0x0f0f0f0f0f0f0f0f) << 4;
  return __builtin_bswap64(x) >> (64 - n);
}

/// Calls visit(x) for each point of slice k, by increasing index (Gosper's successor).
template <class Visit>
void for_each_in_slice(int n, int k, Visit visit) {
  if (k < 0 || k > n) return;
  for (std::uint64_t x = all_ones(k); x <= all_ones(n);) {
    visit(x);
    if (x == 0) return;
    const std::uint64_t carried = x + (x & -x);
    x = carried | (x ^ carried) >> (std::countr_zero(x) + 2);
  }
}

}  // namespace wpb
