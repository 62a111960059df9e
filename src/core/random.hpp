// A seeded generator that gives the same values everywhere. The standard fixes mt19937_64 but not
// its distributions or std::shuffle, so those are spelt out here.
#pragma once

#include <cstdint>
#include <random>
#include <utility>

namespace wpb {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t word() { return engine_(); }
  bool bit() { return (word() & 1) != 0; }

  /// Exactly uniform on 0..bound-1, by Lemire's multiplication with rejection.
  std::uint64_t below(std::uint64_t bound) {
    while (true) {
      const __uint128_t product = static_cast<__uint128_t>(word()) * bound;
      const auto low = static_cast<std::uint64_t>(product);
      if (low >= bound || low >= -bound % bound) return static_cast<std::uint64_t>(product >> 64);
    }
  }

  /// Fisher-Yates.
  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace wpb
