#include "core/hash.hpp"

#include <xxhash.h>

#include <bit>

namespace wpb {

static_assert(std::endian::native == std::endian::little, "words are read as little-endian bytes");

std::uint64_t stable_hash(const void* bytes, std::size_t count, std::uint64_t seed) {
  return XXH3_64bits_withSeed(bytes, count, seed);
}

std::uint64_t derive_seed(std::uint64_t seed, std::initializer_list<std::uint64_t> words) {
  return stable_hash(words.begin(), words.size() * sizeof(std::uint64_t), seed);
}

}  // namespace wpb
