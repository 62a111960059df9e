// Rotation orbits, and the paper's rotation family: f(0...0) = 0, f(1...1) = 1, and rotating any
// other point by one place flips f.
#pragma once

#include <optional>
#include <vector>

#include "wpb/function.hpp"

namespace wpb {

/// The first point of x's orbit in text order.
Point representative(const Point& x);

/// The number of points in x's orbit.
int orbit_length(const Point& x);

/// The representatives of slice k's orbits, in text order. Needs n <= 32.
std::vector<Point> representatives(int n, int k);

/// A point that shows f to be outside the rotation family: 0...0 or 1...1 with the wrong value, or
/// an x with f(x) = f(x.rotated(1)). Empty for a member.
std::optional<Point> rotation_family_counterexample(const Function& f);

}  // namespace wpb
