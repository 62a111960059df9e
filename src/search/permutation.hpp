// Permutations of the variables, and what they do to points.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "core/random.hpp"

namespace wpb {

/// Entry i is the image of variable i. The places past n stay fixed.
using Permutation = std::array<std::uint8_t, 20>;

inline constexpr Permutation kIdentity = [] {
  Permutation p{};
  std::iota(p.begin(), p.end(), 0);
  return p;
}();

/// First q, then p.
inline Permutation compose(const Permutation& p, const Permutation& q) {
  Permutation product;
  for (std::size_t i = 0; i < p.size(); ++i) product[i] = p[q[i]];
  return product;
}

inline Permutation random_permutation(int n, Random& random) {
  Permutation p = kIdentity;
  std::span moved(p.data(), n);
  random.shuffle(moved);
  return p;
}

/// Moves bit i of a table index to bit p[i], by one look-up for each half.
class PointMap {
 public:
  PointMap(const Permutation& p, int n) : half_((n + 1) / 2), images_(2U << half_) {
    for (std::uint32_t x = 1; x < 1U << half_; ++x) {
      const int i = std::countr_zero(x);
      images_[2 * x] = images_[2 * (x & (x - 1))] | 1U << p[i];
      images_[2 * x + 1] = images_[2 * (x & (x - 1)) + 1] | 1U << p[half_ + i];
    }
  }

  std::uint32_t operator()(std::uint32_t x) const {
    return images_[2 * (x & ((1U << half_) - 1))] | images_[2 * (x >> half_) + 1];
  }

 private:
  int half_;
  std::vector<std::uint32_t> images_;
};

}  // namespace wpb
