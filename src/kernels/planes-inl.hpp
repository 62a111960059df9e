// From a truth table to bit planes, and from the planes to g(u); see peak_plan.hpp for the terms.
#if defined(WPB_PLANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef WPB_PLANES_INL
#undef WPB_PLANES_INL
#else
#define WPB_PLANES_INL
#endif

#include <algorithm>
#include <utility>

#include "kernels/butterflies-inl.hpp"
#include "kernels/peak_plan.hpp"

HWY_BEFORE_NAMESPACE();
namespace wpb::kernels::HWY_NAMESPACE {

using Word = std::uint64_t;
constexpr std::size_t kLineWords = kTileSize / 64;

/// line |= source & positions.
HWY_INLINE void merge_line(const Word* source, const Line& positions, Line& line) {
  const Tag<Word> d;
  WPB_UNROLL
  for (std::size_t w = 0; w < kLineWords; w += kLanes<Word>) {
    const auto merged = hn::OrAnd(hn::Load(d, &line.words[w]), hn::LoadU(d, source + w),
                                  hn::Load(d, &positions.words[w]));
    hn::Store(merged, d, &line.words[w]);
  }
}

/// With one top bit a slice has one plane, which takes each position from one half of the table.
inline void gather_halves(const PeakPlan& plan, const Word* table, std::size_t first,
                          std::size_t last, Line* plane) {
  static constexpr Line kNone{};
  std::array<std::array<const Line*, 2>, kTileBits + 2> positions;
  for (int deficit = 0; deficit < kTileBits + 2; ++deficit) {
    for (const unsigned t : {0, 1}) {
      const Line* const line = plan.positions(deficit, t);
      positions[deficit][t] = line == nullptr ? &kNone : line;
    }
  }
  const Word* const upper = table + plan.tiles() * kLineWords;
  const int k = plan.deficit(0);
  for (std::size_t tile = first; tile < last; ++tile) {
    const auto deficit = static_cast<unsigned>(k - __builtin_popcountll(tile));
    if (deficit >= positions.size()) continue;
    const Tag<Word> d;
    WPB_UNROLL
    for (std::size_t w = 0; w < kLineWords; w += kLanes<Word>) {
      const std::size_t at = tile * kLineWords + w;
      const auto low =
          hn::And(hn::LoadU(d, table + at), hn::Load(d, &positions[deficit][0]->words[w]));
      const auto both =
          hn::OrAnd(low, hn::LoadU(d, upper + at), hn::Load(d, &positions[deficit][1]->words[w]));
      hn::Store(both, d, &plane[tile].words[w]);
    }
  }
}

// Some tiles at a time, so that the table is read in runs and the planes stay in the cache.
inline void gather(const PeakPlan& plan, const Word* table, std::size_t first, std::size_t last,
                   Line* planes) {
  if (plan.top_bits() == 1 && !plan.whole_cube())
    return gather_halves(plan, table, first, last, planes);
  constexpr std::size_t kRun = 64;
  const std::size_t stride = plan.lines_per_tile();
  for (std::size_t start = first; start < last; start += kRun) {
    const std::size_t end = std::min(start + kRun, last);
    for (std::size_t tile = start; tile < end; ++tile) {
      if (plan.is_empty(tile, 0)) continue;
      std::fill_n(planes + tile * stride, plan.planes(plan.deficit(tile)), Line{});
    }
    for (unsigned t = 0; t < 1U << plan.top_bits(); ++t) {
      const Word* const source = table + t * plan.tiles() * kLineWords;
      Line* const plane = planes + plan.plane_of(t);
      // Within a run, the positions depend only on the weight of the tile's number.
      std::array<const Line*, 24> positions;
      for (int weight = 0; weight <= plan.low_bits() - kTileBits; ++weight) {
        positions[weight] = plan.positions(plan.deficit((std::size_t{1} << weight) - 1), t);
      }
      for (std::size_t tile = start; tile < end; ++tile) {
        const Line* const line = positions[__builtin_popcountll(tile)];
        if (line != nullptr) merge_line(source + tile * kLineWords, *line, plane[tile * stride]);
      }
    }
  }
}

/// g(u) for one block, a tile at a time: the number of t, less twice the number with an odd
/// exponent.
template <class Value>
class BlockInput {
 public:
  BlockInput(const PeakPlan& plan, const Line* planes, unsigned block)
      : plan_(plan), planes_(planes), tops_(tops_by_lane()) {
    if (plan.lines_per_tile() == 1 && block == 0) return;
    has_signs_ = true;
    Line ones;
    ones.words.fill(~Word{0});
    for (int deficit = 0; deficit <= (plan.whole_cube() ? 0 : kTileBits + plan.top_bits());
         ++deficit) {
      std::fill_n(signs_[deficit].begin(), plan.planes(deficit), Line{});
      for (unsigned t = 0; t < 1U << plan.top_bits(); ++t) {
        if (__builtin_parity(t & block) == 0) continue;
        if (const Line* const line = plan.positions(deficit, t)) {
          merge_line(ones.words.data(), *line, signs_[deficit][plan.plane_of(t)]);
        }
      }
    }
  }

  /// The values are g >> halving().
  int halving() const { return !kOnePlane && plan_.whole_cube() ? 1 : 0; }

  HWY_INLINE void select(std::size_t tile) {
    deficit_ = plan_.deficit(tile);
    digits_ = planes_ + tile * plan_.lines_per_tile();
    if constexpr (kOnePlane) return;
    digit_count_ = std::bit_width(static_cast<unsigned>(plan_.planes(deficit_)));
    if (!has_signs_) return;
    // The processor's own prefetching stops at each page.
    constexpr std::size_t kAhead = 2;
    if (tile + kAhead < plan_.tiles() && !plan_.is_empty(tile + kAhead, 0)) {
      const Line* const later = digits_ + kAhead * plan_.lines_per_tile();
      for (int p = plan_.planes(plan_.deficit(tile + kAhead)); p-- > 0;)
        __builtin_prefetch(later + p);
    }
    digit_count_ <= 4 ? count_planes<4>() : count_planes<kMaxDigits>();
  }

  /// The selected tile's values from position `first` on, a multiple of kCount vectors.
  template <std::size_t kCount>
  HWY_INLINE void load(std::size_t first, Vec<Value>* v) const {
    const Tag<Value> d;
    const auto* const tops = &tops_[kTileBits + deficit_ - __builtin_popcountll(first)];
    WPB_UNROLL
    for (std::size_t i = 0; i < kCount; ++i) {
      v[i] = hn::Load(d, (tops - __builtin_popcountll(i))->data());
    }
    for (int digit = 0; digit < (kOnePlane ? 1 : digit_count_); ++digit) {
      const auto worth = hn::Set(d, static_cast<Value>(2 << digit >> halving()));
      const auto* const bytes = reinterpret_cast<const std::uint8_t*>(digits_ + digit);
      WPB_UNROLL
      for (std::size_t i = 0; i < kCount; ++i) {
        const std::size_t at = first + i * kLanes<Value>;
        const auto odd = bits_at(bytes, at);
        if constexpr (HWY_TARGET == HWY_AVX3) {  // A masked subtraction is one instruction.
          v[i] = hn::IfThenElse(odd, hn::Sub(v[i], worth), v[i]);
        } else {
          v[i] = hn::Sub(v[i], hn::IfThenElseZero(odd, worth));
        }
      }
    }
  }

 private:
  static constexpr bool kOnePlane = sizeof(Value) == 1;  // See PeakPlan::has_byte_tiles.
  static constexpr int kMaxDigits = 7;
  static constexpr int kWeights = kTileBits + PeakPlan::kMaxDeficit + 1;

  /// Entry kTileBits + j: for each lane, the number of t when the lane and t have weight j
  /// together.
  using Tops = std::array<std::array<Value, kLanes<Value>>, kWeights>;

  /// Kept from one block to the next: at n = 16 making it would be a tenth of the work.
  const Tops& tops_by_lane() const {
    alignas(64) thread_local Tops tops;
    thread_local std::pair<int, bool> made_for;
    if (const std::pair wanted(plan_.top_bits(), plan_.whole_cube()); made_for != wanted) {
      made_for = wanted;
      for (int i = 0; i < kWeights; ++i) {
        for (unsigned lane = 0; lane < kLanes<Value>; ++lane) {
          tops[i][lane] = plan_.tops_of_weight(i - kTileBits - std::popcount(lane)) >> halving();
        }
      }
    }
    return tops;
  }

  static HWY_INLINE auto bits_at(const std::uint8_t* bytes, std::size_t at) {
    if constexpr (kLanes<Value> >= 8) {
      return hn::LoadMaskBits(Tag<Value>(), bytes + at / 8);
    } else {
      const std::array<std::uint8_t, 8> shifted = {
          static_cast<std::uint8_t>(bytes[at / 8] >> at % 8)};
      return hn::LoadMaskBits(Tag<Value>(), shifted.data());
    }
  }

  /// Adds a and b to a binary digit, position by position, and gives the carry.
  static HWY_INLINE Vec<Word> add_two(Vec<Word>& digit, Vec<Word> a, Vec<Word> b) {
    const auto differ = hn::Xor(a, b);
    const auto carry = hn::Or(hn::And(differ, digit), hn::AndNot(differ, a));
    digit = hn::Xor(digit, differ);
    return carry;
  }

  /// Counts the ones of the signed planes at each position, in binary: a line for each digit.
  template <int kDigits>
  HWY_INLINE void count_planes() {
    const Tag<Word> d;
    const int planes = plan_.planes(deficit_);
    const Line* const signs = signs_[deficit_].data();
    for (std::size_t w = 0; w < kLineWords; w += kLanes<Word>) {
      const auto plane = [&](int p) HWY_ATTR {
        if (p >= planes) return hn::Zero(d);
        return hn::Xor(hn::Load(d, &digits_[p].words[w]), hn::Load(d, &signs[p].words[w]));
      };
      Vec<Word> sum[kDigits];
      WPB_UNROLL
      for (auto& digit : sum) digit = hn::Zero(d);
      for (int p = 0; p < planes; p += 4) {
        const auto twos = add_two(sum[0], plane(p), plane(p + 1));
        auto carry = add_two(sum[1], twos, add_two(sum[0], plane(p + 2), plane(p + 3)));
        WPB_UNROLL
        for (int i = 2; i < kDigits; ++i) carry = add_two(sum[i], carry, hn::Zero(d));
      }
      WPB_UNROLL
      for (int i = 0; i < kDigits; ++i) hn::Store(sum[i], d, &counts_[i].words[w]);
    }
    digits_ = counts_.data();
  }

  /// By deficit and plane: the positions whose t has c.t = 1.
  std::array<std::array<Line, PeakPlan::kMaxPlanes>, PeakPlan::kMaxDeficit + 1> signs_;
  std::array<Line, kMaxDigits> counts_;
  const PeakPlan& plan_;
  const Line* planes_;
  const Tops& tops_;
  const Line* digits_ = nullptr;
  int digit_count_ = 0;
  int deficit_ = 0;
  bool has_signs_ = false;
};

}  // namespace wpb::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
