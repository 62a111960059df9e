// The criteria that a filter is judged by, measured exactly on the truth table (n <= 32).
// A subset of the points is given as the table that is 1 on it.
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

/// The least degree of a function that equals f on slice k. It is at most min(k, n - k).
int slice_degree(const Function& f, int k);

/// The number of monomials in the ANF.
std::uint64_t monomial_count(const Function& f);

/// ceil(log2(degree)), the fewest layers of two-input AND gates that reach this degree.
int multiplicative_depth(int degree);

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

/// The most variables of a spectrum, which then takes 1 GiB. It limits all from here to resiliency.
inline constexpr int kMaxSpectrumVariables = 28;

/// W(a) for every mask a, in the order of a truth table: summed over all points, a slice, a subset.
std::vector<std::int32_t> walsh_spectrum(const Function& f);
std::vector<std::int32_t> slice_walsh_spectrum(const Function& f, int k);
std::vector<std::int32_t> subset_walsh_spectrum(const Function& f, const TruthTable& subset);

/// (|E| - max |W_E(a)|) / 2, for any set of points E.
Approximation subset_nonlinearity(const Function& f, const TruthTable& subset);

/// For every a, the sum of (-1)^(f(x) + f(x + a)) over all x.
std::vector<std::int32_t> autocorrelation(const Function& f);

/// The greatest |autocorrelation| at an a other than 0.
std::uint64_t absolute_indicator(const Function& f);

/// The greatest t <= n with W(a) = 0 for all a of weight 1..t.
int correlation_immunity(const Function& f);

/// The correlation immunity if f is balanced, else -1.
int resiliency(const Function& f);

/// The limits of immunity: the variables, except on a slice; and the points of a slice or subset.
inline constexpr int kMaxImmunityVariables = 18;
inline constexpr std::uint64_t kMaxImmunityPoints = 65536;

/// The least degree of a g that is not 0 on all of a set, with g f = 0 or g (1 + f) = 0 on that
/// set.
int algebraic_immunity(const Function& f, const Execution& execution = {});
int slice_algebraic_immunity(const Function& f, int k, const Execution& execution = {});
int subset_algebraic_immunity(const Function& f, const TruthTable& subset,
                              const Execution& execution = {});

/// Such a g of least degree. It annihilates f itself wherever one of that degree does.
struct Annihilator {
  Function g;
  bool of_complement = false;  ///< g (1 + f) = 0, rather than g f = 0.
};

Annihilator annihilator(const Function& f, const Execution& execution = {});
Annihilator slice_annihilator(const Function& f, int k, const Execution& execution = {});
Annihilator subset_annihilator(const Function& f, const TruthTable& subset,
                               const Execution& execution = {});

/// min(2 AI(f), the least deg g + deg(f g) over all g with 1 <= deg g < AI(f)).
int fast_algebraic_immunity(const Function& f, const Execution& execution = {});

}  // namespace wpb
