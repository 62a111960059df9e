// The definitions, written plainly, and random inputs to try them on.
#pragma once

#include <gtest/gtest.h>

#include <bit>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "kernels/targets.hpp"
#include "wpb/error.hpp"
#include "wpb/function.hpp"

namespace wpb::testing {

/// The number of random trials, times the environment's WPB_TEST_MULTIPLIER.
inline int trials(int usual) {
  const char* const factor = std::getenv("WPB_TEST_MULTIPLIER");
  return factor == nullptr ? usual : usual * std::atoi(factor);
}

template <class Value>
TruthTable table_of(int n, Value value) {
  TruthTable table(n);
  for (std::uint64_t x = 0; x < table.size(); ++x) table.set(x, value(x));
  return table;
}

inline TruthTable random_table(int n, Random& random) {
  TruthTable table(n);
  for (auto& word : table.words()) word = random.word() >> (n < 6 ? 64 - (1 << n) : 0);
  return table;
}

/// The textbook transform.
template <class T>
void plain_transform(std::vector<T>& values) {
  for (std::size_t half = 1; half < values.size(); half *= 2) {
    for (T* low = values.data(); low != values.data() + values.size(); low += half) {
      for (T* const end = low + half; low != end; ++low) {
        const T sum = *low + low[half];
        low[half] = *low - low[half];
        *low = sum;
      }
    }
  }
}

/// The nonlinearity on slice k, or on all points for k < 0.
inline std::uint64_t plain_nonlinearity(const TruthTable& f, int k) {
  std::vector<std::int32_t> sums(f.size());
  std::int32_t size = 0;
  for (std::uint64_t x = 0; x < f.size(); ++x) {
    if (k >= 0 && std::popcount(x) != k) continue;
    sums[x] = f[x] ? -1 : 1;
    ++size;
  }
  plain_transform(sums);
  std::int32_t peak = 0;
  for (const std::int32_t sum : sums) peak = std::max(peak, std::abs(sum));
  return (size - peak) / 2;
}

/// The number of points of slice k, or of all for k < 0, where f and g differ.
inline std::uint64_t plain_distance(const TruthTable& f, const Affine& g, int k) {
  const std::uint64_t mask = g.mask.index();
  std::uint64_t distance = 0;
  for (std::uint64_t x = 0; x < f.size(); ++x) {
    if (k >= 0 && std::popcount(x) != k) continue;
    distance += std::uint64_t{f[x] != ((std::popcount(x & mask) % 2 == 1) != g.constant)};
  }
  return distance;
}

/// Runs the body once on each vector target that the machine has.
template <class Body>
void on_every_target(Body body) {
  const std::string usual = kernels::current_target();
  for (const std::string& target : kernels::available_targets()) {
    SCOPED_TRACE(target);
    kernels::use_target(target);
    body();
  }
  kernels::use_target(usual);
}

/// Whether the body throws an Error whose message contains `cause`.
template <class Body>
::testing::AssertionResult fails_with(const std::string& cause, Body body) {
  try {
    body();
  } catch (const Error& error) {
    if (std::string(error.what()).find(cause) != std::string::npos) {
      return ::testing::AssertionSuccess();
    }
    return ::testing::AssertionFailure() << "the message is: " << error.what();
  }
  return ::testing::AssertionFailure() << "nothing was thrown";
}

}  // namespace wpb::testing
