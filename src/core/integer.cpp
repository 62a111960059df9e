#include "wpb/integer.hpp"

namespace wpb {

Integer binomial(int n, int k) {
  Integer result = 0;
  if (k >= 0 && k <= n) mpz_bin_uiui(result.get_mpz_t(), n, k);
  return result;
}

}  // namespace wpb
