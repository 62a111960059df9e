// The limits on input, which docs/formats.md states.
#pragma once

#include <cstddef>
#include <cstdint>

namespace wpb::io {

inline constexpr std::uint64_t kMaxInputBytes = std::uint64_t{1} << 31;
inline constexpr std::size_t kMaxBracketDepth = 256;
inline constexpr int kMaxHeadingLines = 20;
/// Terms that multiplying out an ANF's brackets may make, beyond one for each of its characters.
inline constexpr std::uint64_t kMaxExpansion = std::uint64_t{1} << 22;

/// Of a JSON file: parts within parts, functions in all, and the sum of their tables' sizes.
inline constexpr int kMaxPartDepth = 32;
inline constexpr std::size_t kMaxParts = 8192;
inline constexpr std::uint64_t kMaxTableBytes = std::uint64_t{1} << 32;

}  // namespace wpb::io
