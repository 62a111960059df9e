// What a function costs to evaluate, as under homomorphic encryption.
#include <bit>

#include "criteria/sets.hpp"
#include "wpb/criteria.hpp"

namespace wpb {

std::uint64_t monomial_count(const Function& f) { return count_ones(anf(f)); }

int multiplicative_depth(int degree) {
  return degree <= 1 ? 0 : static_cast<int>(std::bit_width(static_cast<unsigned>(degree - 1)));
}

}  // namespace wpb
