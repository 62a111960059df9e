// A Report as a Document: the function's own values, a row for each slice, then any spectra.
#include "reports/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "reports/spectrum_tables.hpp"
#include "wpb/formats.hpp"

namespace wpb {
namespace {

std::string ranges_text(const LowBias& low, Digits digits) {
  constexpr std::size_t kMostRanges = 5;
  std::vector<std::string> parts;
  for (const auto& [first, last] : low.ranges) {
    parts.push_back(first == last ? std::to_string(first) : fmt::format("{}..{}", first, last));
  }
  if (digits == Digits::kShort && parts.size() > kMostRanges + 1) {
    parts.resize(kMostRanges);
    parts.push_back(fmt::format("and {} more runs", low.ranges.size() - kMostRanges));
  }
  return parts.empty() ? "at no weight" : fmt::format("at weights {}", fmt::join(parts, ", "));
}

void add_facts(Document& document, const Report& report, Show show) {
  const auto add = [&](std::string name, std::string value) {
    if (!value.empty()) document.facts.emplace_back(std::move(name), std::move(value));
  };
  const auto add_annihilator = [&](const std::string& where, const auto& part) {
    if (!part.annihilator) return;
    add(fmt::format("annihilator of {}{}", part.annihilator->of_complement ? "1 + f" : "f", where),
        annihilator_text(*part.annihilator));
  };
  add("variables", show(report.n));
  if (!report.measured) add("values", "proved from the construction, not measured");
  add("WPB", show(report.wpb));
  if (report.wpb != true) add("WAPB", show(report.wapb));
  add("weight", show(report.weight));
  add("degree", show(report.degree));
  add("nonlinearity", show(report.nonlinearity));
  add("algebraic immunity", show(report.algebraic_immunity));
  add("fast algebraic immunity", show(report.fast_algebraic_immunity));
  add("correlation immunity", show(report.correlation_immunity));
  add("resiliency", show(report.resiliency));
  add("absolute indicator", show(report.absolute_indicator));
  add("monomials", show(report.monomials));
  add("multiplicative depth", show(report.multiplicative_depth));
  for (const LowBias& low : report.low_bias) {
    add(fmt::format("bias below 2^-{}", low.bits), ranges_text(low, show.digits));
  }
  add_annihilator("", report);
  for (const SliceReport& slice : report.slices) {
    add_annihilator(fmt::format(" on slice {}", slice.k), slice);
  }
  if (report.subset) add_annihilator(" on the subset", *report.subset);
}

/// A column appears if some row has a value for it.
Table sets_table(const Report& report, Show show) {
  Table table{.header = {"k"}};
  std::vector<const SetReport*> sets;
  for (const SliceReport& slice : report.slices) {
    sets.push_back(&slice);
    table.rows.push_back({show(slice.k)});
  }
  if (report.subset) {
    sets.push_back(&*report.subset);
    table.rows.push_back({"subset"});
  }
  const auto add = [&](const char* header, auto text) {
    if (std::ranges::all_of(sets, [&](auto* set) { return text(*set).empty(); })) return;
    table.header.emplace_back(header);
    for (std::size_t r = 0; r < sets.size(); ++r) table.rows[r].emplace_back(text(*sets[r]));
  };
  using Set = const SetReport&;
  add("size", [&](Set s) { return show(s.size); });
  add("ones", [&](Set s) { return show(s.ones); });
  add("bias", [&](Set s) { return s.ones ? bias_text(*s.ones, s.size) : ""; });
  if (report.measured || show.digits == Digits::kAll) {
    add("NL_k", [&](Set s) { return show(s.nonlinearity); });
    add("lower bound", [&](Set s) { return show(s.lower_bound); });
    add("upper bound",
        [&](Set s) { return s.nonlinearity || s.lower_bound ? show(s.upper_bound) : ""; });
  } else {
    add("NL_k", [&](Set s) {
      if (s.nonlinearity || !s.lower_bound) return show(s.nonlinearity);
      return interval_text(*s.lower_bound, s.upper_bound);
    });
    // Both ends of an interval near size/2 look alike. Their distance from it does not.
    if (std::ranges::any_of(sets,
                            [](auto* s) { return 4 * s->lower_bound.value_or(0) > s->size; })) {
      add("affine bias at most",
          [&](Set s) { return power_bound_text(s.size - 2 * *s.lower_bound, 2 * s.size); });
    }
  }
  add("AI_k", [&](Set s) { return show(s.algebraic_immunity); });
  add("deg_k", [&](Set s) { return show(s.degree); });
  return table;
}

}  // namespace

Document report_document(const Report& report, Digits digits) {
  Document document;
  add_facts(document, report, {digits});
  document.tables = spectrum_tables(report);
  Table sets = sets_table(report, {digits});
  // Of k and size alone there is nothing to say.
  if (sets.header.size() > 2) document.tables.insert(document.tables.begin(), std::move(sets));
  if (!report.measured) {
    document.notes.emplace_back(
        "~ marks a rounded value. [a, b] is a proved interval, rounded outwards.");
    if (std::ssize(report.slices) <= report.n) {
      document.notes.push_back(fmt::format(
          "{} of {} slices are shown; --slices names others, and --json has every digit.",
          report.slices.size(), report.n + 1));
    }
  }
  return document;
}

std::vector<int> overview_slices(int n) {
  if (n <= kMaxTableVariables) return {};
  return {1, 2, 3, 4, n / 8, n / 4, 3 * n / 8, n / 2, n - n / 4, n - 2};
}

std::string annihilator_text(const Annihilator& annihilator) {
  std::ostringstream out;
  write_function(out, annihilator.g, {.format = "anf"});
  std::string text = std::move(out).str();
  text.pop_back();
  return text;
}

}  // namespace wpb
