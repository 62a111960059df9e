// The paper's closed forms: orbit counts, Krawtchouk polynomials, and NL_k through them.
#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "core/checks.hpp"
#include "core/error.hpp"
#include "core/orbits.hpp"
#include "wpb/theory.hpp"

namespace wpb {
namespace {

constexpr int kMaxFormulaVariables = 16;

int totient(int d) {
  int count = 0;
  for (int i = 1; i <= d; ++i) count += int{std::gcd(i, d) == 1};
  return count;
}

/// Burnside's lemma: phi(d) rotations have order d, and each of them fixes fixed(d) points.
template <class Fixed>
Integer count_orbits(int n, Fixed fixed) {
  Integer sum = 0;
  for (int d = 1; d <= n; ++d) {
    if (n % d != 0) continue;
    if (const Integer points = fixed(d); points != 0) sum += totient(d) * points;
  }
  return sum / n;
}

}  // namespace

Integer orbit_count(int n) {
  require_variables(n);
  return count_orbits(n, [n](int d) -> Integer { return Integer(1) << (n / d); });
}

Integer orbit_count(int n, int k) {
  require_variables(n);
  require_slice(n, k);
  return count_orbits(n,
                      [n, k](int d) { return k % d == 0 ? binomial(n / d, k / d) : Integer(0); });
}

Integer family_size_log2(int n) {
  require_power_of_two(n);
  return orbit_count(n) - 2;
}

Integer krawtchouk(int k, int i, int n) {
  require_variables(n);
  require_slice(n, k);
  if (i < 0 || i > n) fail("a mask of {} variables cannot have weight {}", n, i);
  Integer sum = 0;
  for (int j = 0; j <= std::min(i, k); ++j) {
    sum += (j % 2 == 0 ? 1 : -1) * binomial(i, j) * binomial(n - i, k - j);
  }
  return sum;
}

// Rotating or complementing a mask changes only the sign of W_k, and W_k(0) = 0 by balance. So the
// representatives of weight 1..n/2 are enough.
std::uint64_t krawtchouk_nonlinearity(const Function& f, int k) {
  const int n = f.n();
  if (n > kMaxFormulaVariables) {
    fail("the Krawtchouk formula is evaluated for n <= {}, not {}", kMaxFormulaVariables, n);
  }
  require_power_of_two(n);
  require_slice(n, k);
  if (const std::optional<Point> x = rotation_family_counterexample(f)) {
    fail("the Krawtchouk formula needs a member of the rotation family; the rule fails at {}",
         x->text());
  }
  const TruthTable& table = f.table();
  std::vector<std::uint64_t> ones;
  for_each_in_slice(n, k, [&](std::uint64_t x) {
    if (table[x]) ones.push_back(x);
  });
  long peak = 0;
  for_each_representative(n, [&](std::uint64_t a, int /*length*/) {
    if (a == 0 || std::popcount(a) > n / 2) return;
    long sum = 0;
    for (const std::uint64_t x : ones) sum += parity(a & x) ? -1 : 1;
    peak = std::max(peak, std::abs(krawtchouk(k, std::popcount(a), n).get_si() - 2 * sum));
  });
  return (binomial(n, k).get_si() - peak) / 2;
}

}  // namespace wpb
