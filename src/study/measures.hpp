// The values of a Report that can be a column of a comparison.
#pragma once

#include <span>
#include <string_view>

namespace wpb {

struct Measure {
  std::string_view field;   ///< In a Report and its JSON.
  std::string_view header;  ///< A slice's k is added to it.
  bool on_slices = false;
  bool less_is_better = false;
};

std::span<const Measure> measures();
const Measure& find_measure(std::string_view field, bool on_slices);

}  // namespace wpb
