// A construction is one file that defines its Construction, and one line in table.cpp.
#pragma once

#include <memory>

#include "core/rule.hpp"
#include "wpb/constructions.hpp"

namespace wpb {

struct Construction {
  ConstructionInfo info;
  /// The recipe's options are known to be among info.options. Throws if the rest does not suit.
  std::shared_ptr<const Rule> (*make)(const Recipe& recipe);
  std::size_t max_parts = 0;
};

Construction construction1();
Construction rotation();

}  // namespace wpb
