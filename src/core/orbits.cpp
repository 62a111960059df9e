#include "core/orbits.hpp"

#include "core/checks.hpp"
#include "core/error.hpp"

namespace wpb {
namespace {

/// Moves bit i of a 32-bit word to bit 2i.
std::uint64_t spread(std::uint64_t x) {
  x = (x | x << 16) & 0x0000ffff0000ffff;
  x = (x | x << 8) & 0x00ff00ff00ff00ff;
  x = (x | x << 4) & 0x0f0f0f0f0f0f0f0f;
  x = (x | x << 2) & 0x3333333333333333;
  return (x | x << 1) & 0x5555555555555555;
}

}  // namespace

// Two candidates run side by side. When they differ after m equal places, the larger one and the m
// shifts after it are out, so the time is linear.
int shift_to_representative(const Point& x) {
  const int n = x.n();
  const auto at = [&](int i) { return x[i < n ? i : i - n]; };
  int a = 0;
  int b = 1;
  for (int m = 0; a < n && b < n && m < n;) {
    if (at(a + m) == at(b + m)) {
      ++m;
      continue;
    }
    (at(a + m) ? a : b) += m + 1;
    if (a == b) ++b;
    m = 0;
  }
  return std::min(a, b);
}

Point representative(const Point& x) { return x.rotated(shift_to_representative(x)); }

int orbit_length(const Point& x) {
  int length = 1;
  while (x.n() % length != 0 || x.rotated(length) != x) ++length;
  return length;
}

std::vector<Point> representatives(int n, int k) {
  require_variables(n);
  if (n > kMaxTableVariables) fail("orbits are listed for n <= {}, not {}", kMaxTableVariables, n);
  require_slice(n, k);
  std::vector<Point> points;
  for_each_representative(n, [&](std::uint64_t x, int /*length*/) {
    if (std::popcount(x) == k) points.emplace_back(n, x);
  });
  return points;
}

std::optional<std::uint64_t> rotation_family_counterexample(const TruthTable& table) {
  const int n = table.n();
  const std::uint64_t top = all_ones(n);
  if (table[0]) return 0;
  if (!table[top]) return top;
  if (n <= 6) {
    for (std::uint64_t x = 1; x < top; ++x) {
      if (table[x] == table[rotate(x, n)]) return x;
    }
    return std::nullopt;
  }
  // The table of x -> f(x rotated) interleaves the two halves of f's table.
  const auto words = table.words();
  for (std::size_t w = 0; w < words.size(); ++w) {
    const auto half = [&](std::size_t i) { return spread(words[i] >> 32 * (w % 2) & 0xffffffff); };
    std::uint64_t equal = ~(words[w] ^ (half(w / 2) | half((w + words.size()) / 2) << 1));
    if (w == 0) equal &= ~std::uint64_t{1};
    if (w == words.size() - 1) equal &= all_ones(63);
    if (equal != 0) return 64 * w + std::countr_zero(equal);
  }
  return std::nullopt;
}

std::optional<Point> rotation_family_counterexample(const Function& f) {
  const auto x = rotation_family_counterexample(f.table());
  return x ? std::optional(Point(f.n(), *x)) : std::nullopt;
}

}  // namespace wpb
