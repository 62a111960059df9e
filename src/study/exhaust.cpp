// In the rotation family a slice is decided by one bit for each free orbit, and the slices do not
// depend on each other. A Gray code walks through those bits.
#include "study/exhaust.hpp"

#include <algorithm>

#include "constructions/pins.hpp"
#include "core/orbits.hpp"
#include "core/parallel.hpp"
#include "wpb/criteria.hpp"

namespace wpb {
namespace {

/// For each free bit of slice k, a point of every orbit that it flips.
std::vector<std::vector<std::uint64_t>> free_bits(const Recipe& recipe, int k) {
  const int n = recipe.n;
  const bool is_pinned = recipe.name == "construction1";
  const Pinning pinning =
      recipe.options.contains("as-published") ? Pinning::kAsPublished : Pinning::kMirrored;
  std::vector<std::uint64_t> tied;
  if (is_pinned && n == 8 && (k == 3 || (k == 5 && pinning == Pinning::kMirrored))) {
    for (const std::uint64_t x : kConstrainedPoints) {
      tied.push_back(representative(Point(n, k == 3 ? x : x ^ all_ones(n))).index());
    }
  }
  std::vector<std::vector<std::uint64_t>> bits;
  if (k == 0 || k == n) return bits;
  if (!tied.empty()) bits.push_back(tied);
  for (const Point& x : representatives(n, k)) {
    if (is_pinned && n >= 16 && find_pin(x, pinning)) continue;
    if (std::ranges::count(tied, x.index()) == 0) bits.push_back({x.index()});
  }
  return bits;
}

}  // namespace

std::optional<Distribution> exhaust_slice(const Function& member, int k) {
  constexpr std::size_t kMostBits = 12;
  const Recipe& recipe = *member.recipe();
  if (recipe.n > 16 || (recipe.name != "rotation" && recipe.name != "construction1")) return {};
  const auto bits = free_bits(recipe, k);
  if (bits.size() > kMostBits) return {};
  Distribution distribution{.k = k, .exhaustive = true};
  TruthTable table = member.table(kOneThread);
  for (std::uint64_t step = 1;; ++step) {
    ++distribution.histogram[slice_nonlinearity(table, k, kOneThread).distance];
    if (step >> bits.size() != 0) return distribution;
    for (const std::uint64_t x : bits[std::countr_zero(step)]) set_orbit(table, x, !table[x]);
  }
}

}  // namespace wpb
