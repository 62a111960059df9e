// The inner loops of the search, on spectra of 16-bit sums. All arithmetic wraps round, so every
// target gives the same bits. Each spectrum is aligned to 64 bytes.
#pragma once

#include <cstdint>
#include <span>

namespace wpb::kernels {

/// The length of a spectrum is a multiple of this.
inline constexpr std::size_t kSpectrumBlock = 32;

/// Set in a point where f = 1.
inline constexpr std::uint32_t kSignBit = 1U << 31;

/// For each mask a, the sum of (-1)^(f(x) + a.x) over the points x.
void walsh_sums(std::span<std::int16_t> sums, const std::uint32_t* masks,
                std::span<const std::uint32_t> points);

/// `moves` holds one row of the spectrum's length for each cost. The cost of a move is the sum of
/// max(0, |spectrum + move| - threshold)^2.
void score_moves(std::span<const std::int16_t> spectrum, const std::int16_t* moves,
                 std::uint16_t threshold, std::span<std::uint32_t> costs);

/// Adds the move to the spectrum, and turns it into its own undoing. Gives the greatest |entry|.
int make_move(std::span<std::int16_t> spectrum, std::int16_t* move);

}  // namespace wpb::kernels
