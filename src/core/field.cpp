#include "core/field.hpp"

#include <algorithm>
#include <bit>

#include "core/error.hpp"

namespace wpb {
namespace {

int polynomial_degree(std::uint32_t p) { return 31 - std::countl_zero(p); }

std::uint32_t polynomial_remainder(std::uint32_t p, std::uint32_t modulus) {
  for (int past = 0; (past = polynomial_degree(p) - polynomial_degree(modulus)) >= 0;) {
    p ^= modulus << past;
  }
  return p;
}

std::uint32_t polynomial_product(std::uint32_t a, std::uint32_t b) {
  std::uint32_t product = 0;
  for (; b != 0; b &= b - 1) product ^= a << std::countr_zero(b);
  return product;
}

}  // namespace

BinaryField::BinaryField(int n, std::uint32_t modulus) {
  if (n < 1 || n > kMaxDegree) fail("GF(2^n) is built for n from 1 to {}, not {}", kMaxDegree, n);
  if (polynomial_degree(modulus) != n) {
    fail("the modulus {:#x} has degree {}, and GF(2^{}) needs degree {}", modulus,
         polynomial_degree(modulus), n, n);
  }
  for (std::uint32_t factor = 2; 2 * polynomial_degree(factor) <= n; ++factor) {
    if (polynomial_remainder(modulus, factor) != 0) continue;
    fail("the modulus {:#x} is not irreducible: {:#x} divides it", modulus, factor);
  }
  order_ = (1U << n) - 1;
  for (Element g = 1; powers_.size() != order_; ++g) {
    powers_.assign(1, 1);
    for (Element x = g; x != 1; x = polynomial_remainder(polynomial_product(x, g), modulus)) {
      powers_.push_back(x);
    }
  }
  powers_.resize(std::size_t{2} * order_);
  logs_.resize(order_ + 1);
  for (std::uint32_t e = 0; e < order_; ++e) {
    powers_[order_ + e] = powers_[e];
    logs_[powers_[e]] = e;
  }
}

// The algorithm of Good and Thomas. 2^n - 1 is the product of the coprime numbers p = 3, 5, 17 and
// 257, so the transform is one of length p along each of them in turn.
std::vector<BinaryField::Element> BinaryField::fourier_transform(
    std::vector<Element> values) const {
  for (std::uint32_t p = 3; p <= order_; p = (p - 1) * (p - 1) + 1) {
    std::uint32_t unit = order_ / p;  // 1 modulo p, and 0 modulo the other factors.
    while (unit % p != 1) unit += order_ / p;
    std::vector<std::uint16_t> root_logs(std::size_t{p} * p);
    for (std::uint32_t i = 0; i < p * p; ++i) root_logs[i] = (i / p) * (i % p) % p * unit % order_;
    std::vector<Element> sums(p);
    for (std::uint32_t start = 0; start < order_; start += p) {
      const auto at = [&](std::uint32_t i) -> Element& {
        return values[(start + i * unit) % order_];
      };
      std::ranges::fill(sums, 0);
      for (std::size_t i = 0; i < p; ++i) {
        if (at(i) == 0) continue;
        const std::uint16_t* const multiples = &powers_[log(at(i))];
        for (std::size_t k = 0; k < p; ++k) sums[k] ^= multiples[root_logs[i * p + k]];
      }
      for (std::uint32_t k = 0; k < p; ++k) at(k) = sums[k];
    }
  }
  return values;
}

std::uint32_t conway_polynomial(int n) {
  switch (n) {
    case 2:
      return 0x7;
    case 4:
      return 0x13;
    case 8:
      return 0x11d;
    case 16:
      return 0x1002d;
    default:
      fail("the Conway polynomial is held for n = 2, 4, 8 and 16, not {}", n);
  }
}

}  // namespace wpb
