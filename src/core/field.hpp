// GF(2^n) for n <= 16, by tables of logarithms. An element is a polynomial in t modulo the field's
// modulus; bit i is its coefficient of t^i.
#pragma once

#include <cstdint>
#include <vector>

namespace wpb {

class BinaryField {
 public:
  using Element = std::uint32_t;
  static constexpr int kMaxDegree = 16;

  /// Refuses a modulus that is not an irreducible polynomial of degree n.
  BinaryField(int n, std::uint32_t modulus);

  /// The number of nonzero elements, 2^n - 1.
  std::uint32_t order() const { return order_; }
  /// g^e, where g is the least primitive element.
  Element power(std::uint64_t e) const { return powers_[e % order_]; }
  /// The e < order() with g^e = x, for x other than 0.
  std::uint32_t log(Element x) const { return logs_[x]; }
  Element multiply(Element a, Element b) const {
    return a == 0 || b == 0 ? 0 : powers_[log(a) + log(b)];
  }

  /// The Fourier transform of order() coefficients: entry e of the result is the value of their
  /// polynomial at g^e. Twice over it gives coefficient -e at e. Needs n to be a power of two.
  std::vector<Element> fourier_transform(std::vector<Element> values) const;

 private:
  std::uint32_t order_ = 0;
  std::vector<std::uint16_t> powers_;  ///< Two periods, so that a sum of logarithms is an index.
  std::vector<std::uint16_t> logs_;
};

/// For n = 2, 4, 8 and 16.
std::uint32_t conway_polynomial(int n);

}  // namespace wpb
