#pragma once

#include <vector>

#include "criteria/criterion.hpp"

namespace wpb {

/// The slices asked for, or else k = 2..n-2: on the others every function is affine.
inline std::vector<int> studied_slices(int n, const std::vector<int>& asked) {
  std::vector<int> slices = chosen_slices(n, asked);
  if (asked.empty() && n >= 4) std::erase_if(slices, [n](int k) { return k < 2 || k > n - 2; });
  return slices;
}

}  // namespace wpb
