// Points as the paper writes them, x1...xn, for definitions that share no code with the library.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "wpb/function.hpp"

namespace wpb::testing {

inline std::string word_at(int n, std::uint64_t index) {
  std::string x;
  for (int j = 0; j < n; ++j) x += (index >> j & 1) != 0 ? '1' : '0';
  return x;
}

inline std::uint64_t index_of(const std::string& x) {
  return std::stoull(std::string(x.rbegin(), x.rend()), nullptr, 2);
}

inline int weight_of(const std::string& x) { return static_cast<int>(std::ranges::count(x, '1')); }

inline std::string shifted(const std::string& x, int places) {
  return x.substr(places) + x.substr(0, places);
}

inline std::string flipped(std::string x) {
  for (char& digit : x) digit = digit == '0' ? '1' : '0';
  return x;
}

inline std::string least_shift(const std::string& x) {
  std::string least = x;
  for (int s = 1; s < std::ssize(x); ++s) least = std::min(least, shifted(x, s));
  return least;
}

/// The words of n bits and weight k, in text order.
inline std::vector<std::string> words_of_weight(int n, int k) {
  if (k < 0 || k > n) return {};
  std::vector<std::string> words = {std::string(n - k, '0') + std::string(k, '1')};
  for (std::string x = words[0]; std::next_permutation(x.begin(), x.end());) words.push_back(x);
  return words;
}

inline std::string random_word(int n, int k, Random& random) {
  std::string x = std::string(n - k, '0') + std::string(k, '1');
  random.shuffle(x);
  return x;
}

inline bool value_at(const Function& f, const std::string& x) { return f(Point::parse(x)); }

/// Rotating flips the table everywhere but at 0...0, where it is 0, and at 1...1, where it is 1.
inline bool plainly_in_family(const TruthTable& table) {
  const std::uint64_t top = table.size() - 1;
  for (std::uint64_t x = 1; x < top; ++x) {
    if (table[x] == table[x / 2 + x % 2 * (table.size() / 2)]) return false;
  }
  return !table[0] && table[top];
}

}  // namespace wpb::testing
