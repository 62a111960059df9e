// Orbits on table indices, for n <= 32.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "core/bits.hpp"
#include "wpb/orbits.hpp"

namespace wpb {

/// The s for which x.rotated(s) is x's representative, the least if there are several.
int shift_to_representative(const Point& x);

/// Calls visit(x, length) for the representative x of each orbit, in text order, whose rank (the
/// index reversed) is in [first, last). This is the algorithm of Fredricksen, Kessler and Maiorana:
/// the next prefix of a representative repeats the current one up to its last 0, raised to 1.
template <class Visit>
void for_each_representative(int n, std::uint64_t first, std::uint64_t last, Visit visit) {
  const auto repeat = [n](std::uint64_t word, int period) {
    for (word &= ~all_ones(n - period); period < n; period *= 2) word |= word >> period;
    return word;
  };
  // Begin at the first such prefix that is not below `first`.
  int period = 1;
  for (int i = 1; i < n; ++i) {
    const auto bit = [&](int j) { return first >> (n - 1 - j) & 1; };
    if (bit(i) < bit(i - period)) break;
    if (bit(i) > bit(i - period)) period = i + 1;
  }
  for (std::uint64_t word = repeat(first, period); word < last;) {
    if (period == n || n % period == 0) visit(reverse(word, n), period);
    if (word == all_ones(n)) return;
    period = n - std::countr_one(word);
    word = repeat(word + 1, period);
  }
}

template <class Visit>
void for_each_representative(int n, Visit visit) {
  for_each_representative(n, 0, std::uint64_t{1} << n, visit);
}

/// Sets f(x) = value, and the rest of x's orbit as the rotation family has it.
inline void set_orbit(TruthTable& table, std::uint64_t x, bool value) {
  std::uint64_t y = x;
  do {
    table.set(y, value);
    y = rotate(y, table.n());
    value = !value;
  } while (y != x);
}

/// The index of a point that shows the table to be outside the rotation family, if any.
std::optional<std::uint64_t> rotation_family_counterexample(const TruthTable& table);

}  // namespace wpb
