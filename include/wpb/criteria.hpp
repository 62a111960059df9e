// Balance, degree and nonlinearity, measured exactly on the truth table (n <= 32).
#pragma once

#include <cstdint>
#include <vector>

#include "wpb/function.hpp"
#include "wpb/integer.hpp"

namespace wpb {

/// For k = 0..n, the number of points of slice k where f = 1.
std::vector<std::uint64_t> slice_weights(const Function& f);

/// Balanced on the slices 1..n-1, and f(0...0) != f(1...1).
bool is_wpb(const Function& f);

/// On every slice the numbers of ones and of zeros differ by at most 1.
bool is_wapb(const Function& f);

/// The algebraic normal form: position i is the coefficient of the product of the variables in i.
/// The map is its own inverse, so it also turns coefficients into a truth table.
TruthTable anf(const Function& f);

/// The algebraic degree; -1 for the zero function.
int degree(const Function& f);

/// An affine function nearest to f on some set, and the number of points there where they differ.
struct Approximation {
  std::uint64_t distance = 0;
  Affine closest;
};

/// NL = 2^(n-1) - max |W(a)| / 2, where W(a) is the sum of (-1)^(f(x) + a.x) over all x.
Approximation nonlinearity(const Function& f, const Execution& execution = {});

/// NL_k = (C(n, k) - max |W_k(a)|) / 2, where W_k sums over slice k only.
Approximation slice_nonlinearity(const Function& f, int k, const Execution& execution = {});

/// NL_k for k = 0..n.
std::vector<Approximation> profile(const Function& f, const Execution& execution = {});

/// floor(size/2 - sqrt(size)/2), which no nonlinearity on a set of that size exceeds.
Integer nonlinearity_upper_bound(const Integer& size);

}  // namespace wpb
