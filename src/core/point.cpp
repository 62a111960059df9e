#include "wpb/point.hpp"

#include <algorithm>
#include <bit>

#include "core/bits.hpp"
#include "core/checks.hpp"
#include "core/error.hpp"

namespace wpb {

Point::Point(int n, std::uint64_t index) : n_(n) {
  require_variables(n);
  if (n < 64 && index > all_ones(n)) fail("no point of {} variables has index {}", n, index);
  words_.resize((n + 63) / 64);
  words_[0] = index;
}

Point Point::parse(std::string_view text) {
  if (text.empty() || text.size() > kMaxVariables) {
    fail("a point has from 1 to {} digits, not {}", kMaxVariables, text.size());
  }
  if (const auto bad = text.find_first_not_of("01"); bad != std::string_view::npos) {
    fail("a point is written with 0 and 1 only, but its character {} is neither", bad + 1);
  }
  Point x(static_cast<int>(text.size()));
  for (int i = 0; i < x.n_; ++i) x.set(i, text[i] == '1');
  return x;
}

int Point::weight() const {
  int ones = 0;
  for (const std::uint64_t word : words_) ones += std::popcount(word);
  return ones;
}

std::uint64_t Point::index() const {
  if (n_ > 64) fail("a point of {} variables has no 64-bit index", n_);
  return words_[0];
}

std::string Point::text() const {
  std::string digits(n_, '0');
  for (int i = 0; i < n_; ++i) digits[i] = (*this)[i] ? '1' : '0';
  return digits;
}

Point Point::window(int first, int count) const {
  Point part(count);
  for (int i = 0, from = (first % n_ + n_) % n_; i < count; ++i) {
    part.set(i, (*this)[from]);
    if (++from == n_) from = 0;
  }
  return part;
}

Point Point::complement() const {
  Point other = *this;
  for (std::uint64_t& word : other.words_) word = ~word;
  if (n_ % 64 != 0) other.words_.back() &= all_ones(n_ % 64);
  return other;
}

bool Affine::operator()(const Point& x) const {
  if (x.n() != mask.n()) fail("the point has {} variables and the mask {}", x.n(), mask.n());
  std::uint64_t sum = 0;
  for (std::size_t w = 0; w < x.words().size(); ++w) sum ^= x.words()[w] & mask.words()[w];
  return parity(sum) != constant;
}

}  // namespace wpb
