// A packed truth table.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace wpb {

/// The most variables of a truth table, which then takes 512 MiB.
inline constexpr int kMaxTableVariables = 32;

/// Position i holds f(x), where x_j is bit j-1 of i. For n < 6 the word's unused bits are 0.
class TruthTable {
 public:
  /// The zero function. Refuses n outside 1..32 before it takes memory.
  explicit TruthTable(int n);

  int n() const { return n_; }
  std::uint64_t size() const { return std::uint64_t{1} << n_; }
  bool operator[](std::uint64_t i) const { return (words_[i / 64] >> (i % 64) & 1) != 0; }
  void flip(std::uint64_t i) { words_[i / 64] ^= std::uint64_t{1} << (i % 64); }
  void set(std::uint64_t i, bool value) {
    words_[i / 64] ^= static_cast<std::uint64_t>((*this)[i] != value) << (i % 64);
  }

  /// Positions 64w to 64w+63 are word w, the first in its lowest bit.
  std::span<const std::uint64_t> words() const { return words_; }
  /// Whoever writes through this keeps the unused bits 0.
  std::span<std::uint64_t> words() { return words_; }

  bool operator==(const TruthTable&) const = default;

 private:
  int n_;
  std::vector<std::uint64_t> words_;
};

}  // namespace wpb
