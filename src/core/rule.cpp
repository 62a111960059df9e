#include "core/rule.hpp"

#include <algorithm>

#include "core/parallel.hpp"

namespace wpb {

TruthTable Rule::tabulate(const Execution& execution) const {
  TruthTable table(n_);
  const std::uint64_t piece = std::min<std::uint64_t>(table.size(), 1 << 14);
  parallel_for(table.size() / piece, execution, "truth table", [&](std::size_t p) {
    Point x(n_, p * piece);
    for (std::uint64_t i = p * piece; i < (p + 1) * piece; ++i) {
      table.set(i, at(x));
      for (int j = 0; j < n_; ++j) {  // Add one to x.
        x.set(j, !x[j]);
        if (x[j]) break;
      }
    }
  });
  return table;
}

Facts wpb_facts(int n) { return {.wpb = true, .wapb = true, .weight = Integer(1) << (n - 1)}; }

SliceFacts wpb_slice_facts(int n, int k) {
  return {.ones = k == n ? Integer(1) : Integer(binomial(n, k) / 2)};
}

}  // namespace wpb
