// One task of the search: it chooses a symmetry for one slice, and searches the functions with it.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <vector>

#include "search/family.hpp"
#include "search/slice_values.hpp"
#include "search/symmetry.hpp"

namespace wpb {

/// A symmetry that has been tried.
struct Trial {
  Symmetry symmetry;
  std::uint64_t shape = 0;  ///< Its numbers of orbits and masks, which tell most symmetries apart.
  int score = 0;            ///< A mean of the peaks that it gave.
};

/// What is known of one slice.
struct Standing {
  int k = 0;
  int peak = 0;
  SliceValues values;               ///< The best so far, which have that peak.
  std::vector<Trial> leaders = {};  ///< The symmetries that did best, the best first.
};

struct Finding {
  Trial trial;
  int peak = 0;
  SliceValues values;  ///< Balanced, or almost.
};

/// The most steps that one attempt should be given; the groups are chosen to suit it.
std::uint64_t full_effort(int n);

struct Assignment {
  int n;
  Family family;
  const std::vector<Standing>& standings;
  std::size_t target;  ///< The standing to improve. The others lend it their groups.
  std::uint64_t steps;
  std::uint64_t seed;
};

/// Gives nothing if it found no group of a useful size, or if `stop` was set.
std::optional<Finding> attempt(const Assignment& assignment, const std::atomic<bool>& stop);

/// Takes a finding into the standing.
void learn(Standing& standing, Finding finding);

}  // namespace wpb
