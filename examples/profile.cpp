// Builds a Construction-1 function and prints its profile between the bounds.
#include <iostream>

#include "wpb/constructions.hpp"
#include "wpb/criteria.hpp"
#include "wpb/error.hpp"
#include "wpb/theory.hpp"

int main() {
  try {
    const wpb::Function f = wpb::build({.name = "construction1", .n = 16, .seed = 1});
    std::cout << "WPB: " << (wpb::is_wpb(f) ? "yes" : "no") << ", degree " << wpb::degree(f)
              << '\n';

    const std::vector<wpb::Approximation> profile = wpb::profile(f);
    for (const wpb::SliceBounds& slice : wpb::bounds(f.n())) {
      std::cout << *slice.construction1_proved << " <= NL_" << slice.k << " = "
                << profile[slice.k].distance << " <= " << slice.upper_bound << '\n';
    }
  } catch (const wpb::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
