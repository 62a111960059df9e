// Every function gets the same analysis. The columns are read from its JSON report by name.
#include <algorithm>

#include "core/checks.hpp"
#include "core/error.hpp"
#include "core/parallel.hpp"
#include "reports/report.hpp"
#include "study/measures.hpp"
#include "study/slices.hpp"
#include "wpb/constructions.hpp"
#include "wpb/search.hpp"
#include "wpb/study.hpp"

namespace wpb {
namespace {

using Column = Comparison::Column;

/// A function that is made only when its turn comes, so that one table is held at a time.
struct Entrant {
  std::string name;
  std::string kind;
  std::function<Function()> make;
};

bool takes_size(const std::string& name, int n) {
  try {
    return build({.name = name, .n = n}).n() == n;
  } catch (const Error&) {
    return false;
  }
}

std::vector<Entrant> entrants_of(const CompareOptions& options) {
  const int n = options.n;
  std::vector<std::string> names = options.constructions;
  for (const ConstructionInfo& info : constructions()) {
    const bool wanted = options.constructions.empty() && info.name != "random";
    if (wanted && takes_size(info.name, n)) names.push_back(info.name);
  }
  std::vector<Entrant> entrants;
  for (const std::string& name : names) {
    const auto make = [recipe = Recipe{name, n, options.seed}] { return build(recipe); };
    make();  // A wrong name or size is refused before any work.
    entrants.push_back({name, "construction", make});
  }
  if (n >= kMinSearchVariables && n <= kMaxSearchVariables) {
    entrants.push_back({"record", "record", [n] { return record(n).function; }});
  }
  for (const auto& given : options.functions) {
    if (given.second.n() != n) {
      fail("'{}' has {} variables, and the comparison has {}", given.first, given.second.n(), n);
    }
    entrants.push_back({given.first, "given", [&given] { return given.second; }});
  }
  return entrants;
}

std::optional<std::int64_t> column_bound(int n, std::string_view field, std::optional<int> k) {
  if (field == "nonlinearity") {
    return nonlinearity_upper_bound(k ? binomial(n, *k) : Integer(1) << n).get_si();
  }
  if (field == "algebraic_immunity" && !k) return (n + 1) / 2;
  return std::nullopt;
}

std::vector<Column> columns_of(int n, const Json& report) {
  std::vector<Column> columns;
  for (const Measure& measure : measures()) {
    const std::string field(measure.field);
    const auto add = [&](const Json& part, std::optional<int> k) {
      if (part.contains(field)) columns.push_back({field, k, 0, column_bound(n, field, k)});
    };
    if (!measure.on_slices) add(report, std::nullopt);
    for (const Json& slice : report.at("slices")) {
      if (measure.on_slices) add(slice, slice.at("k").get<int>());
    }
  }
  return columns;
}

std::vector<std::int64_t> values_of(const Json& report, const std::vector<Column>& columns) {
  std::vector<std::int64_t> values;
  for (const Column& column : columns) {
    if (!column.k) values.push_back(report.at(column.field));
    for (const Json& slice : report.at("slices")) {
      if (column.k == slice.at("k").get<int>()) values.push_back(slice.at(column.field));
    }
  }
  return values;
}

int baseline_size(const CompareOptions& options, const AnalysisOptions& analysis) {
  if (options.baseline < 0) fail("the baseline cannot have {} functions", options.baseline);
  if (options.baseline > 0) return options.baseline;
  const auto is_immunity = [](const Criterion* c) { return c->name.find("ai") != c->name.npos; };
  const int quick_until = std::ranges::any_of(chosen_criteria(analysis), is_immunity) ? 12 : 20;
  return options.n <= quick_until ? 101 : 3;
}

void mark_best(Comparison& comparison) {
  for (std::size_t c = 0; c < comparison.columns.size(); ++c) {
    Column& column = comparison.columns[c];
    const bool least = find_measure(column.field, column.k.has_value()).less_is_better;
    column.best = comparison.random_median[c];
    for (const Comparison::Row& row : comparison.rows) {
      if ((row.values[c] < column.best) == least) column.best = row.values[c];
    }
  }
}

}  // namespace

Comparison compare(const CompareOptions& options, const Execution& execution) {
  const int n = options.n;
  require_table(n);
  AnalysisOptions analysis{options.criteria, studied_slices(n, options.slices)};
  analysis.criteria.emplace_back("balance");
  for (const Criterion* criterion : chosen_criteria(analysis)) {
    if (!criterion->in_all)
      fail("{} is no single number, so it cannot be compared", criterion->name);
  }
  const std::vector<Entrant> entrants = entrants_of(options);
  Comparison comparison{.n = n, .seed = options.seed, .baseline = baseline_size(options, analysis)};

  std::size_t done = 0;
  const auto total = static_cast<double>(entrants.size() + comparison.baseline);
  const Execution overall{
      .threads = execution.threads, .progress = [&](const Progress&) {
        return !execution.progress || execution.progress({"comparing", done / total});
      }};
  const auto measure = [&](const Function& f) {
    report_progress(overall, "", 0);
    Json report = report_json(analyze(f, analysis, overall));
    if (done++ == 0) comparison.columns = columns_of(n, report);
    return report;
  };
  for (const Entrant& entrant : entrants) {
    const Json report = measure(entrant.make());
    comparison.rows.push_back({entrant.name, entrant.kind, report.at("wpb"), report.at("wapb"),
                               values_of(report, comparison.columns)});
  }
  std::vector<std::vector<std::int64_t>> randoms;
  for (int i = 0; i < comparison.baseline; ++i) {
    const Json report = measure(build({.name = "random", .n = n, .seed = options.seed + i}));
    randoms.push_back(values_of(report, comparison.columns));
  }
  for (std::size_t c = 0; c < comparison.columns.size(); ++c) {
    const auto middle = randoms.begin() + (comparison.baseline - 1) / 2;
    std::ranges::nth_element(randoms, middle, {}, [c](const auto& values) { return values[c]; });
    comparison.random_median.push_back((*middle)[c]);
  }
  mark_best(comparison);
  return comparison;
}

}  // namespace wpb
