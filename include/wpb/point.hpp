// Points of F_2^n, which also serve as masks of linear functions.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace wpb {

/// The most variables that any function may have.
inline constexpr int kMaxVariables = 4096;

/// A point x1...xn. Coordinate i is x_(i+1); it is bit i of the point's index in a truth table.
class Point {
 public:
  /// The point at `index` of a truth table; coordinates past the 64th are 0.
  explicit Point(int n, std::uint64_t index = 0);
  /// Reads x1...xn from left to right, such as "01110000".
  static Point parse(std::string_view text);

  int n() const { return n_; }
  int weight() const;
  bool operator[](int i) const { return (words_[i / 64] >> (i % 64) & 1) != 0; }
  void set(int i, bool value) {
    words_[i / 64] ^= static_cast<std::uint64_t>((*this)[i] != value) << (i % 64);
  }

  /// The position in a truth table. Needs n <= 64.
  std::uint64_t index() const;
  /// The coordinates, 64 to a word. The bits past n are 0.
  std::span<const std::uint64_t> words() const { return words_; }
  std::string text() const;

  /// The `count` coordinates from `first` on, going round from xn to x1.
  Point window(int first, int count) const;
  /// The paper's left shift: rotated(1) is x2...xn x1.
  Point rotated(int places) const { return window(places, n_); }
  Point complement() const;

  bool operator==(const Point&) const = default;

 private:
  int n_;
  std::vector<std::uint64_t> words_;
};

/// The affine function mask . x + constant.
struct Affine {
  Point mask;
  bool constant = false;

  bool operator()(const Point& x) const;
  bool operator==(const Affine&) const = default;
};

}  // namespace wpb
