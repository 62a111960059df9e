#pragma once

#include <cstdint>
#include <map>

#include "core/json.hpp"

namespace wpb {

/// How far a list of tasks has come: all that is needed to go on with it.
struct Ledger {
  Json state;  ///< With the tasks 0..merged-1 folded in.
  std::uint64_t merged = 0;
  std::map<std::uint64_t, Json> waiting = {};  ///< Results that came ahead of their turn.
  double seconds = 0;
  bool complete = false;
};

}  // namespace wpb
