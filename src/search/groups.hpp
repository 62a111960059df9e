// Random groups of permutations of the variables, whose elements all move many of them.
#pragma once

#include <vector>

#include "search/permutation.hpp"

namespace wpb {

inline constexpr std::size_t kMaxGenerators = 6;

struct Group {
  std::vector<Permutation> generators = {};
  std::vector<Permutation> elements = {kIdentity};
};

/// The group that these generate, which must be one that `extend` has made, or lie in one.
Group generate(std::vector<Permutation> generators);

/// The subgroup of `count` random elements and the first `kept` generators.
Group random_subgroup(const Group& group, std::size_t kept, std::size_t count, Random& random);

/// Adds random generators until the group has about `order` elements, or none can be found.
Group extend(Group group, int n, std::size_t order, Random& random);

}  // namespace wpb
