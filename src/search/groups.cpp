// A group grows by a permutation that normalises it, which reaches the solvable groups, or that
// normalises one of its cyclic subgroups, which reaches others such as PSL(2, q).
#include "search/groups.hpp"

#include <algorithm>
#include <optional>

#include "core/hash.hpp"

namespace wpb {
namespace {

/// Twice an orbit's length must fit the 16 bits of its spectrum.
constexpr std::size_t kMaxOrder = 8192;

/// The least number of transpositions whose product is p. It fixes one mask in 2^that, and at a
/// fixed mask the spectrum of a symmetric function is large.
int transpositions(const Permutation& p) {
  int count = 0;
  std::uint32_t seen = 0;
  for (unsigned start = 0; start < p.size(); ++start) {
    if ((seen >> start & 1) != 0) continue;
    for (unsigned i = p[start]; i != start; i = p[i], ++count) seen |= 1U << i;
  }
  return count;
}

struct Limits {
  std::size_t order = kMaxOrder;
  int least_transpositions = 0;
  /// On the share of the masks that an element fixes, summed over all but the identity. By
  /// Burnside's lemma, there are then this many times more orbits of masks than if none were fixed.
  double fixed_share = kMaxOrder;
};

/// Nothing if the group breaks a limit.
std::optional<Group> closure(std::vector<Permutation> generators, Limits limits) {
  Group group{std::move(generators)};
  std::vector<std::uint16_t> slots(std::bit_ceil(2 * limits.order));  // A hash table; 0 is empty.
  for (std::size_t i = 0; i < group.elements.size(); ++i) {
    for (const Permutation& generator : group.generators) {
      const Permutation p = compose(generator, group.elements[i]);
      if (p == kIdentity) continue;
      std::size_t slot = stable_hash(p.data(), p.size()) & (slots.size() - 1);
      while (slots[slot] != 0 && group.elements[slots[slot]] != p) ++slot &= slots.size() - 1;
      if (slots[slot] != 0) continue;
      const int count = transpositions(p);
      limits.fixed_share -= 1.0 / (1 << count);
      if (count < limits.least_transpositions || limits.fixed_share < 0) return std::nullopt;
      if (group.elements.size() == limits.order) return std::nullopt;
      slots[slot] = static_cast<std::uint16_t>(group.elements.size());
      group.elements.push_back(p);
    }
  }
  return group;
}

const Permutation& random_element(const Group& group, Random& random) {
  return group.elements[random.below(group.elements.size())];
}

/// A random p with p from[j] = to[j] p for each j. Its value at one variable decides that orbit.
std::optional<Permutation> conjugator(std::span<const Permutation> from,
                                      std::span<const Permutation> to, int n, Random& random) {
  Permutation p = kIdentity;
  std::uint32_t mapped = 0;
  std::uint32_t taken = 0;
  const auto map_orbit = [&](std::uint8_t start, std::uint8_t image) {
    std::uint32_t sources = mapped;
    std::uint32_t images = taken;
    Permutation queue;
    std::size_t size = 0;
    const auto assign = [&](std::uint8_t i, std::uint8_t value) {
      if ((sources >> i & 1) != 0) return p[i] == value;
      if ((images >> value & 1) != 0) return false;
      sources |= 1U << i;
      images |= 1U << value;
      p[queue[size++] = i] = value;
      return true;
    };
    if (!assign(start, image)) return false;
    for (std::size_t next = 0; next < size; ++next) {
      for (std::size_t j = 0; j < from.size(); ++j) {
        if (!assign(from[j][queue[next]], to[j][p[queue[next]]])) return false;
      }
    }
    mapped = sources;
    taken = images;
    return true;
  };
  for (int start = 0; start < n; ++start) {
    if ((mapped >> start & 1) != 0) continue;
    const Permutation images = random_permutation(n, random);
    const auto fits = [&](std::uint8_t image) { return map_orbit(start, image); };
    if (std::none_of(images.begin(), images.begin() + n, fits)) return std::nullopt;
  }
  return p;
}

/// Guesses where conjugation sends the generators; failing that, it fixes them.
Permutation random_normaliser(const Group& group, int n, Random& random) {
  for (int guess = 0; guess < 16; ++guess) {
    std::vector<Permutation> images = group.generators;
    for (Permutation& image : images) {
      const int wanted = transpositions(image);
      if (random.below(4) == 0) continue;
      do image = random_element(group, random);
      while (transpositions(image) != wanted);
    }
    if (const auto p = conjugator(group.generators, images, n, random)) return *p;
  }
  return *conjugator(group.generators, group.generators, n, random);
}

/// p to the power of a random proper divisor of its order.
Permutation random_power(const Permutation& p, Random& random) {
  std::vector<Permutation> powers = {p};
  while (powers.back() != kIdentity) powers.push_back(compose(p, powers.back()));
  if (powers.size() == 1) return p;
  return powers[std::gcd(1 + random.below(powers.size() - 1), powers.size()) - 1];
}

/// Cycles of one length, and on the few variables left, cycles whose lengths divide it.
Permutation random_first_generator(int n, Random& random) {
  Permutation p = kIdentity;
  const int order = 2 + static_cast<int>(random.below(random.bit() ? n - 1 : 3));
  for (int start = 0, length = order; start < n; start += length) {
    if (start > n / 2 && random.below(4) == 0) length = std::max(1, length - 1);
    while (start + length > n || order % length != 0) --length;
    std::rotate(p.begin() + start, p.begin() + start + 1, p.begin() + start + length);
  }
  return p;
}

}  // namespace

Group generate(std::vector<Permutation> generators) {
  return closure(std::move(generators), {}).value();
}

Group random_subgroup(const Group& group, std::size_t kept, std::size_t count, Random& random) {
  std::vector<Permutation> generators = group.generators;
  generators.resize(kept);
  for (std::size_t i = 0; i < count; ++i) {
    const Permutation& p = random_element(group, random);
    if (p != kIdentity) generators.push_back(p);
  }
  return generate(std::move(generators));
}

Group extend(Group group, int n, std::size_t order, Random& random) {
  const Limits limits{std::min(3 * order, kMaxOrder), n / 4 + static_cast<int>(random.below(n / 4)),
                      0.3125 * (1 << random.below(1 + random.below(4)))};
  for (int failures = 0; failures < 24; ++failures) {
    if (3 * group.elements.size() >= 2 * order || group.generators.size() == kMaxGenerators) break;
    std::vector<Permutation> generators = group.generators;
    if (generators.empty()) {
      generators.push_back(random_first_generator(n, random));
    } else {
      const Permutation p = random.below(4) == 0
                                ? random_normaliser(random_subgroup(group, 0, 1, random), n, random)
                                : random_normaliser(group, n, random);
      generators.push_back(random_power(p, random));
    }
    auto larger = closure(std::move(generators), limits);
    if (!larger || larger->elements.size() == group.elements.size()) continue;
    group = std::move(*larger);
    failures = 0;
  }
  return group;
}

}  // namespace wpb
