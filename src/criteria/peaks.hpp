// Runs the peak kernel over slices and blocks: its memory, its threads and its tasks.
#pragma once

#include <span>
#include <vector>

#include "kernels/peak_plan.hpp"
#include "wpb/criteria.hpp"

namespace wpb {

using kernels::kAllPoints;

/// The nearest affine function on each domain: a slice's k, or kAllPoints. `top_bits` sets the
/// number of mask bits that name a block, for tests and tuning; 0 means the fastest.
std::vector<Approximation> approximate(const TruthTable& table, std::span<const int> domains,
                                       const Execution& execution, int top_bits = 0);

}  // namespace wpb
