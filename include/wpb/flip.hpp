// The filter permutator, on which FLIP is built: each output bit is a filter's value on a fresh
// permutation of the key. This is a model for experiments. It does not protect data, and it is not
// bit-compatible with FLIP's own generator.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>

#include "wpb/function.hpp"
#include "wpb/integer.hpp"

namespace wpb {

struct KeystreamOptions {
  int weight = 0;            ///< The key's, which every permutation keeps.
  std::uint64_t length = 0;  ///< In bits, from 1 to 2^53.
  std::uint64_t seed = 0;
  /// Receives the stream piece by piece, in order, on the calling thread. The first bit is the
  /// lowest of the first byte, and the last byte is filled up with zeros.
  std::function<void(std::span<const std::uint8_t> bytes)> write = {};
};

/// How often something held in the stream, beside how often it holds on the key's slice.
struct Frequency {
  std::uint64_t count = 0;  ///< Output bits at which it held.
  double low = 0;  ///< Wilson's 99% confidence interval for the rate, from the count alone.
  double high = 1;
  Integer points = 0;  ///< Points of the slice at which it holds.
  /// ceil(4 / bias^2), with bias = |points/size - 1/2|. After so many bits the expected count lies
  /// four standard deviations from a fair coin's. Empty if there is no bias.
  std::optional<Integer> bits_to_distinguish = {};
};

struct KeystreamReport {
  int n = 0;
  int weight = 0;
  std::uint64_t length = 0;
  std::uint64_t seed = 0;
  Integer size = 0;  ///< C(n, weight)
  Frequency ones = {};
  /// For n <= 24, an affine function nearest to the filter on the slice, and their agreement, which
  /// holds at size - NL_k points.
  std::optional<Affine> closest_affine = {};
  std::optional<Frequency> agreement = {};
};

/// Runs the filter permutator, in memory that does not grow with the length. The same seed gives
/// the same stream everywhere, and a shorter stream is the beginning of a longer one.
KeystreamReport keystream(const Function& filter, const KeystreamOptions& options,
                          const Execution& execution = {});

}  // namespace wpb
