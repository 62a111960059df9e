// The peak of a Walsh spectrum, max |W(a)|, on one slice or on the whole cube, block by block.
//
// Write x = (u, t) and a = (b, c), where t and c are the top bits. A *block* is the set of masks
// with one value of c, and its spectrum is the transform over u of
//
//     g(u) = the sum of (-1)^(f(u, t) + c.t) over the t for which (u, t) is in the domain.
//
// On slice k those t have weight k - wt(u), so there are few. They are gathered once into bit
// *planes*: plane p holds, at u, f(u, t) for the p-th such t. Every block then reads only the
// planes. Also |W(a)| = |W(complement of a)| on a slice, so the blocks with a_n = 0 are enough.
// With one top bit that leaves one plane and one block: the transform of half the length.
//
// The u are cut into *tiles* of 512, a cache line of each plane. A tile's *deficit* is k minus the
// weight of its number: the weight that its positions and t must make up between them.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

namespace wpb::kernels {

/// In place of a slice's k: the whole cube.
inline constexpr int kAllPoints = -1;

inline constexpr int kTileBits = 9;
inline constexpr std::size_t kTileSize = std::size_t{1} << kTileBits;

struct alignas(64) Line {
  std::array<std::uint64_t, kTileSize / 64> words;
};

struct Peak {
  std::int64_t sum = 0;    ///< W(mask), with its sign.
  std::uint64_t mask = 0;  ///< The same on every vector target.
};

class PeakPlan {
 public:
  /// Within these limits a tile's sums fit 16 bits, and a count of planes 7.
  static constexpr int max_top_bits(int k) { return k == kAllPoints ? 6 : 8; }
  static constexpr int kMinLowBits = kTileBits + 1;
  static constexpr int kMaxPlanes = 70;
  static constexpr int kMaxDeficit = kTileBits + 8;

  /// Needs 1 <= top_bits <= max_top_bits(k) and n - top_bits >= kMinLowBits.
  PeakPlan(int n, int k, int top_bits);

  bool whole_cube() const { return k_ == kAllPoints; }
  int top_bits() const { return top_bits_; }
  int low_bits() const { return n_ - top_bits_; }
  /// The blocks 0..blocks()-1 hold the peak.
  unsigned blocks() const { return 1U << (whole_cube() ? top_bits_ : top_bits_ - 1); }
  std::size_t tiles() const { return std::size_t{1} << (low_bits() - kTileBits); }

  int deficit(std::size_t tile) const { return whole_cube() ? 0 : k_ - __builtin_popcountll(tile); }
  /// Whether 2^bits tiles, from the aligned `first` on, hold no point of the domain.
  bool is_empty(std::size_t first, int bits) const {
    return deficit(first) < 0 || deficit(first) > bits + kTileBits + top_bits_;
  }
  /// The planes that a tile of this deficit uses.
  int planes(int deficit) const { return planes_[deficit]; }
  /// Tile i's planes begin at line i * lines_per_tile().
  std::size_t lines_per_tile() const { return lines_per_tile_; }

  /// The number of t that a position of a tile has, by the weight that is left for them.
  int tops_of_weight(int weight) const;
  /// The plane that holds t.
  int plane_of(unsigned t) const;
  /// The positions of a tile of this deficit that make a point of the domain with t; null if none.
  const Line* positions(int deficit, unsigned t) const;

  /// The passes after the tiles: pass i combines 2^pass_bits(i) rows of row_length(i) values.
  /// The last one stores nothing and takes the maximum.
  int passes() const { return passes_; }
  int pass_bits(int i) const { return pass_bits_[i]; }
  std::size_t row_length(int i) const { return row_lengths_[i]; }
  /// The low bits of the mask whose value stands at a column of the last pass's rows.
  std::uint64_t mask_at(std::size_t column) const;

  /// Whether every sum before the last stage fits 16 bits, whatever the function.
  bool is_narrow() const { return is_narrow_; }
  /// Whether, beside that, a tile's first eight stages fit 8 bits.
  bool has_byte_tiles() const { return is_narrow_ && top_bits_ == 1 && !whole_cube(); }
  std::size_t scratch_bytes() const { return row_lengths_[passes_] * (is_narrow_ ? 2 : 4); }

 private:
  int n_;
  int k_;
  int top_bits_;
  int passes_ = 0;
  bool is_narrow_;
  std::size_t lines_per_tile_ = 0;
  std::array<int, kMaxDeficit + 1> planes_{};
  std::array<int, 7> pass_bits_{};
  std::array<std::size_t, 8> row_lengths_{};
};

/// Fills the planes of the tiles first..last-1 from a truth table.
void gather_planes(const PeakPlan& plan, std::span<const std::uint64_t> table, std::size_t first,
                   std::size_t last, Line* planes);

/// The peak among one block's masks. `scratch` has scratch_bytes() bytes, aligned to 64.
Peak block_peak(const PeakPlan& plan, const Line* planes, unsigned block, void* scratch);

}  // namespace wpb::kernels
