#include "study/free_bits.hpp"

#include <algorithm>

#include "constructions/pins.hpp"
#include "core/hash.hpp"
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

/// Bit j of word i and bit i of word j change places, by exchanging ever smaller corners.
void transpose(std::array<std::uint64_t, 64>& words) {
  std::uint64_t low = all_ones(32);
  for (int width = 32; width > 0; width /= 2, low ^= low << width) {
    for (int i = 0; i < 64; i = (i + width + 1) & ~width) {
      const std::uint64_t change = (words[i] >> width ^ words[i + width]) & low;
      words[i] ^= change << width;
      words[i + width] ^= change;
    }
  }
}

}  // namespace

bool has_free_bits(const Recipe& recipe) {
  return recipe.n <= 16 && (recipe.name == "rotation" || recipe.name == "construction1");
}

// A Gray code walks through the slice's free bits.
std::optional<Distribution> exhaust_slice(const Function& member, int k) {
  constexpr std::size_t kMostBits = 12;
  const Recipe& recipe = *member.recipe();
  if (!has_free_bits(recipe)) return {};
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

FamilyTables::FamilyTables(const Function& member) : member_(member.table(kOneThread)) {
  for (int k = 1; k < kVariables; ++k) {
    for (const auto& orbits : free_bits(*member.recipe(), k))
      free_orbits_.push_back(orbits.front());
  }
  orbit_of_.assign(member_.size(), free_orbits_.size());
  for (std::size_t i = 0; i < free_orbits_.size(); ++i) {
    for (int s = 0; s < kVariables; ++s) orbit_of_[rotate(free_orbits_[i], kVariables, s)] = i;
  }
}

// An orbit's word says which of the 64 functions differ from the member there. The words of 64
// points, transposed, are then one word of each table.
std::vector<TruthTable> FamilyTables::tables(std::uint64_t first_seed) const {
  std::vector<std::uint64_t> differs(free_orbits_.size() + 1);
  for (std::size_t j = 0; j < kAtOnce; ++j) {
    for (std::size_t i = 0; i < free_orbits_.size(); ++i) {
      const std::uint64_t x = free_orbits_[i];
      const std::uint64_t bit =
          stable_hash(&x, kVariables / 8, first_seed + j) & 1;  // See RotationRule.
      differs[i] |= (bit ^ std::uint64_t{member_[x]}) << j;
    }
  }
  std::vector<TruthTable> result(kAtOnce, member_);
  for (std::size_t w = 0; w < member_.words().size(); ++w) {
    std::array<std::uint64_t, 64> block;
    for (std::size_t i = 0; i < 64; ++i) block[i] = differs[orbit_of_[64 * w + i]];
    transpose(block);
    for (std::size_t j = 0; j < kAtOnce; ++j) result[j].words()[w] ^= block[j];
  }
  return result;
}

}  // namespace wpb
