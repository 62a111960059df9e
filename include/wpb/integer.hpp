// Exact integers of any size.
#pragma once

#include <gmpxx.h>

namespace wpb {

using Integer = mpz_class;

/// C(n, k), the size of slice k; 0 unless 0 <= k <= n.
Integer binomial(int n, int k);

}  // namespace wpb
