#pragma once

#include "wpb/function.hpp"

namespace wpb {

/// fast_algebraic_immunity, for a caller who has f's algebraic immunity already.
int fast_immunity_given(const Function& f, int immunity, const Execution& execution);

}  // namespace wpb
