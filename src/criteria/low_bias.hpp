// The key weights at which a filter's output is nearly balanced.
#pragma once

#include "wpb/analysis.hpp"

namespace wpb {

/// One entry for each threshold; none if f has no table and its rule does not give every weight.
std::vector<LowBias> low_bias(const Function& f, const std::vector<int>& bits);

}  // namespace wpb
