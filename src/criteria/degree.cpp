#include <algorithm>

#include "kernels/words.hpp"
#include "wpb/criteria.hpp"

namespace wpb {

TruthTable anf(const Function& f) {
  TruthTable coefficients(f.n());
  std::ranges::copy(f.table().words(), coefficients.words().begin());
  kernels::moebius_transform(coefficients.words(), f.n());
  return coefficients;
}

int degree(const Function& f) { return kernels::greatest_weight(anf(f).words()); }

}  // namespace wpb
