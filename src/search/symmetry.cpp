// Along a spanning tree of an orbit, f(x) + f(root) is a linear form in the unknown twists. Each
// other edge closes a cycle and gives an equation, so the twists are found by linear algebra.
#include "search/symmetry.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/bits.hpp"
#include "search/groups.hpp"

namespace wpb {
namespace {

/// A linear form over GF(2). Bit 0 is its constant; then come c_g and b_g for each generator.
using Form = __uint128_t;
constexpr int kTwistBits = 1 + std::tuple_size_v<Permutation>;
static_assert(1 + kMaxGenerators * kTwistBits <= 128);

constexpr int twist_position(std::size_t j) { return 1 + static_cast<int>(j) * kTwistBits; }

bool evaluate(Form form, Form twists) {
  form &= twists;
  return parity(static_cast<std::uint64_t>(form) ^ static_cast<std::uint64_t>(form >> 64));
}

/// A random zero of all the forms. Most repeat others, so only one that fails joins the basis.
std::optional<Form> solve(const std::vector<Form>& equations, std::uint64_t seed) {
  Random random(seed);
  Form twists = Form{random.word()} << 64;
  twists |= random.word() | 1;
  std::array<Form, 128> basis{};  // By leading bit.
  for (bool settled = false; !std::exchange(settled, true);) {
    for (Form equation : equations) {
      if (!evaluate(equation, twists)) continue;
      int lead = 127;
      for (; (equation >> lead) == 0 || basis[lead] != 0; --lead) {
        if ((equation >> lead) != 0) equation ^= basis[lead];
      }
      if (lead == 0) return std::nullopt;
      basis[lead] = equation;
      for (int i = lead; i < 128; ++i) twists ^= Form{evaluate(basis[i], twists)} << i;
      settled = false;
    }
  }
  return twists;
}

/// |W(g a)| = |W(a + b_g)|, and on a slice a mask and its complement have the same |W|.
std::vector<std::uint32_t> mask_representatives(int n, const std::vector<PointMap>& maps,
                                                Form twists) {
  const auto ones = static_cast<std::uint32_t>(all_ones(n));
  std::vector<std::uint32_t> shifts;
  for (std::size_t j = 0; j < maps.size(); ++j) {
    shifts.push_back(static_cast<std::uint32_t>(twists >> (twist_position(j) + 1)) & ones);
  }
  std::vector<std::uint32_t> representatives;
  std::vector<std::uint8_t> seen(1U << (n - 1));
  std::vector<std::uint32_t> queue(seen.size() + 1);
  for (std::uint32_t first = 0; first < seen.size(); ++first) {
    if (std::exchange(seen[first], 1) != 0) continue;
    representatives.push_back(queue[0] = first);
    for (std::size_t next = 0, size = 1; next < size; ++next) {
      for (std::size_t j = 0; j < maps.size(); ++j) {
        const std::uint32_t image = maps[j](queue[next] ^ shifts[j]);
        queue[size] = std::min(image, image ^ ones);
        size += 1 - std::exchange(seen[queue[size]], 1);
      }
    }
  }
  return representatives;
}

}  // namespace

std::optional<SymmetricSlice> symmetric_slice(int n, int k, const Symmetry& symmetry,
                                              bool first_flips) {
  std::vector<PointMap> maps;
  for (const Permutation& generator : symmetry.generators) maps.emplace_back(generator, n);

  std::vector<Form> equations;
  if (first_flips) {
    equations.push_back(Form{1} << twist_position(0) | 1);
    for (int i = 1; i <= n; ++i) equations.push_back(Form{1} << (twist_position(0) + i));
  }
  SymmetricSlice slice;
  std::vector<Form> forms;                    // Of the points, in the order of their discovery.
  std::vector<std::uint32_t> found(1U << n);  // One more than a point's place in that order.
  for_each_in_slice(n, k, [&](std::uint64_t root) {
    if (found[root] != 0) return;
    std::vector<SignedPoint>& orbit = slice.orbits.emplace_back();
    const auto add = [&](std::uint64_t x, Form form) {
      orbit.push_back({static_cast<std::uint32_t>(x), false});
      forms.push_back(form);
      found[x] = static_cast<std::uint32_t>(forms.size());
    };
    add(root, 0);
    for (std::size_t next = 0; next < orbit.size(); ++next) {
      const std::uint32_t x = orbit[next].x;
      for (std::size_t j = 0; j < maps.size(); ++j) {
        const std::uint64_t y = maps[j](x) ^ (symmetry.complements >> j & 1) * all_ones(n);
        const Form form = forms[found[x] - 1] ^ Form { 2 * x + 1 } << twist_position(j);
        found[y] == 0 ? add(y, form) : equations.push_back(form ^ forms[found[y] - 1]);
      }
    }
  });

  const std::optional<Form> twists = solve(equations, symmetry.twist_seed);
  if (!twists) return std::nullopt;
  auto form = forms.begin();
  for (auto& orbit : slice.orbits) {
    for (SignedPoint& point : orbit) point.value = evaluate(*form++, *twists);
  }
  slice.masks = mask_representatives(n, maps, *twists);
  return slice;
}

}  // namespace wpb
