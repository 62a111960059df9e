#pragma once

#include <vector>

#include "criteria/bounds.hpp"
#include "wpb/theory.hpp"

namespace wpb {

/// The Construction-1 that the options mean.
Recipe construction1_recipe(int n, const BoundsOptions& options);

/// For k = 0..n, the recursive bound on NL_k, from the exact profile of the recipe's base upwards.
std::vector<Integer> construction1_bounds(const Recipe& recipe, Bound bound);

}  // namespace wpb
