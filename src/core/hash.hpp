// XXH3, whose values are fixed across processors and releases. Every seeded choice comes from it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace wpb {

/// XXH3_64bits_withSeed.
std::uint64_t stable_hash(const void* bytes, std::size_t count, std::uint64_t seed = 0);

/// The hash of some 64-bit little-endian words: a seed of its own for each (task, slice, ...).
std::uint64_t derive_seed(std::uint64_t seed, std::initializer_list<std::uint64_t> words);

}  // namespace wpb
