#include "reports/report_line.hpp"

#include <fmt/core.h>

#include "reports/numbers.hpp"
#include "reports/styles.hpp"

namespace wpb {
namespace {

std::vector<std::pair<const char*, std::string>> line_fields(std::uint64_t line, const Report& r,
                                                             char separator) {
  const Show show{Digits::kAll};
  const auto slices = [&](auto member) {
    std::string list;
    bool known = false;
    for (const SliceReport& slice : r.slices) {
      if (!list.empty()) list += separator;
      list += slice.*member ? show(slice.*member) : "?";
      known = known || slice.*member;
    }
    return known ? list : "";
  };
  const auto subset = [&](auto member) { return r.subset ? show(*r.subset.*member) : ""; };
  return {{"line", show(line)},
          {"n", show(r.n)},
          {"wpb", show(r.wpb)},
          {"wapb", show(r.wapb)},
          {"weight", show(r.weight)},
          {"degree", show(r.degree)},
          {"nl", show(r.nonlinearity)},
          {"ai", show(r.algebraic_immunity)},
          {"fai", show(r.fast_algebraic_immunity)},
          {"correlation_immunity", show(r.correlation_immunity)},
          {"resiliency", show(r.resiliency)},
          {"absolute_indicator", show(r.absolute_indicator)},
          {"monomials", show(r.monomials)},
          {"depth", show(r.multiplicative_depth)},
          {"ones_k", slices(&SetReport::ones)},
          {"nl_k", slices(&SetReport::nonlinearity)},
          {"ai_k", slices(&SetReport::algebraic_immunity)},
          {"degree_k", slices(&SetReport::degree)},
          {"subset_ones", subset(&SetReport::ones)},
          {"subset_nl", subset(&SetReport::nonlinearity)},
          {"subset_ai", subset(&SetReport::algebraic_immunity)}};
}

}  // namespace

std::string text_report_line(std::uint64_t line, const Report& report) {
  std::string text;
  for (const auto& [name, value] : line_fields(line, report, ',')) {
    if (!value.empty()) text += fmt::format("{}={} ", name, value);
  }
  text.back() = '\n';
  return text;
}

std::string csv_report_header() {
  std::vector<std::string> names;
  for (const auto& [name, value] : line_fields(0, {}, ' ')) names.emplace_back(name);
  return csv_line(names);
}

std::string csv_report_line(std::uint64_t line, const Report& report) {
  std::vector<std::string> values;
  for (auto& [name, value] : line_fields(line, report, ' ')) values.push_back(std::move(value));
  return csv_line(values);
}

}  // namespace wpb
