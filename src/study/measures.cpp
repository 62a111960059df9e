#include "study/measures.hpp"

#include <array>

#include "core/error.hpp"

namespace wpb {

std::span<const Measure> measures() {
  static constexpr auto kMeasures = std::to_array<Measure>({
      {.field = "degree", .header = "degree"},
      {.field = "nonlinearity", .header = "NL"},
      {.field = "algebraic_immunity", .header = "AI"},
      {.field = "fast_algebraic_immunity", .header = "FAI"},
      {.field = "resiliency", .header = "resiliency"},
      {.field = "absolute_indicator", .header = "abs. indicator", .less_is_better = true},
      {.field = "monomials", .header = "monomials", .less_is_better = true},
      {.field = "multiplicative_depth", .header = "depth", .less_is_better = true},
      {.field = "nonlinearity", .header = "NL_", .on_slices = true},
      {.field = "algebraic_immunity", .header = "AI_", .on_slices = true},
      {.field = "degree", .header = "deg_", .on_slices = true},
  });
  return kMeasures;
}

const Measure& find_measure(std::string_view field, bool on_slices) {
  for (const Measure& measure : measures()) {
    if (measure.field == field && measure.on_slices == on_slices) return measure;
  }
  fail("a comparison has no column '{}'", field);
}

}  // namespace wpb
