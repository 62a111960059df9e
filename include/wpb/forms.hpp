// The three forms of a function of the rotation family, for n = 2, 4, 8 and 16. Each has one free
// choice for each orbit other than 0...0 and 1...1. Asking for a form of a function outside the
// family throws an Error that names a point which shows why.
#pragma once

#include <cstdint>
#include <vector>

#include "wpb/function.hpp"

namespace wpb {

// The first form: a value for each orbit.

/// The representatives other than 0...0 and 1...1, by weight and then in text order.
std::vector<Point> free_representatives(int n);
/// f at each of free_representatives(n).
std::vector<int> orbit_values(const Function& f);
Function from_orbit_values(int n, const std::vector<int>& values);

// The second form: f(x) = the sum of Tr_1^o(j)(beta^(i_j) x^j) over the coset leaders j, where
// o(j) is the size of j's coset and i_j is 1 or 2.

/// GF(2^n) = F_2[t]/(modulus), in which the point x1...xn is x1 a + x2 a^2 + x3 a^4 + ... for the
/// normal element a. Bit i of each number is its coefficient of t^i, and 0 asks for the default.
struct TraceField {
  std::uint32_t modulus = 0;  ///< By default the Conway polynomial, as in Sage.
  std::uint32_t normal = 0;   ///< By default the least normal element.
  std::uint32_t beta = 0;     ///< By default g^((2^n - 1)/3) for the least primitive element g.

  bool operator==(const TraceField&) const = default;
};

/// Fills in the defaults. Refuses a modulus that is not irreducible, an element that is not normal
/// and a beta whose order is not 3.
TraceField trace_field(int n, const TraceField& choice = {});
/// The least member of each cyclotomic coset modulo 2^n - 1, other than 0, in increasing order.
std::vector<std::uint32_t> coset_leaders(int n);
/// i_j for each of coset_leaders(n).
std::vector<int> trace_exponents(const Function& f, const TraceField& field = {});
/// Evaluates the sum in the field, at every point.
Function from_trace_exponents(int n, const std::vector<int>& exponents,
                              const TraceField& field = {});

// The third form: the ANF is the sum, over the orbits of monomials m_j, of the half-orbits
// rho^(a_j)(m_j) + rho^(a_j + 2)(m_j) + ..., where rho takes x_i to x_(i+1) and a_j is 0 or 1.

/// The m_j, each as the mask of its variables: x1, x1x2, x1x3, ..., by degree and then
/// lexicographically. Each is the first of its orbit in that order.
std::vector<Point> leading_monomials(int n);
/// a_j for each of leading_monomials(n).
std::vector<int> half_orbit_shifts(const Function& f);
Function from_half_orbit_shifts(int n, const std::vector<int>& shifts);

}  // namespace wpb
