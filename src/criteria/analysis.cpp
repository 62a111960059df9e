// The table of criteria, and the report that they fill in.
#include "wpb/analysis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "core/checks.hpp"
#include "core/error.hpp"
#include "core/rule.hpp"
#include "criteria/balance.hpp"
#include "criteria/peaks.hpp"

namespace wpb {
namespace {

constexpr std::array<std::string_view, 4> kCriteria = {"balance", "degree", "nl", "nl_k"};

struct Request {
  bool balance;
  bool degree;
  bool nl;
  bool nl_k;
};

Request request_of(const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    if (name != "all" && std::ranges::count(kCriteria, name) == 0) {
      fail("there is no criterion '{}'; choose from {}, all", name, fmt::join(kCriteria, ", "));
    }
  }
  const auto asked = [&](std::string_view name) {
    return std::ranges::count(names, name) + std::ranges::count(names, "all") > 0;
  };
  return {asked("balance"), asked("degree"), asked("nl"), asked("nl_k")};
}

std::vector<int> slices_of(int n, std::vector<int> slices) {
  if (slices.empty()) {
    slices.resize(n + 1);
    std::iota(slices.begin(), slices.end(), 0);
  }
  for (const int k : slices) require_slice(n, k);
  std::ranges::sort(slices);
  slices.erase(std::unique(slices.begin(), slices.end()), slices.end());
  return slices;
}

void measure(const Function& f, const Request& request, const Execution& execution,
             Report& report) {
  const TruthTable& table = f.table(execution);
  std::vector<int> domains;
  if (request.nl_k) {
    for (const SliceReport& slice : report.slices) domains.push_back(slice.k);
  }
  if (request.nl) domains.push_back(kAllPoints);
  std::vector<Approximation> nearest = approximate(table, domains, execution);
  if (request.nl) report.nonlinearity = nearest.back().distance;
  for (std::size_t i = 0; request.nl_k && i < report.slices.size(); ++i) {
    report.slices[i].nonlinearity = nearest[i].distance;
    report.slices[i].closest_affine = std::move(nearest[i].closest);
  }
  if (request.balance) {
    const std::vector<std::uint64_t> ones = slice_weights(f);
    report.wpb = are_wpb_weights(ones);
    report.wapb = are_wapb_weights(ones);
    report.weight = std::reduce(ones.begin(), ones.end());
    for (SliceReport& slice : report.slices) slice.ones = ones[slice.k];
  }
  if (request.degree) report.degree = degree(f);
}

void add_facts(const Rule& rule, const Request& request, Report& report) {
  const Facts facts = rule.facts();
  if (request.balance) {
    report.wpb = facts.wpb;
    report.wapb = facts.wapb;
    report.weight = facts.weight;
  }
  if (request.degree) report.degree = facts.degree;
  if (request.nl) report.nonlinearity = facts.nonlinearity;
}

}  // namespace

Report analyze(const Function& f, const AnalysisOptions& options, const Execution& execution) {
  const Request request = request_of(options.criteria);
  Report report{.n = f.n(), .measured = f.n() <= kMaxTableVariables};
  for (const int k : slices_of(f.n(), options.slices)) {
    SliceReport& slice = report.slices.emplace_back(SliceReport{k, binomial(f.n(), k)});
    slice.upper_bound = nonlinearity_upper_bound(slice.size);
    if (f.rule() == nullptr) continue;
    const SliceFacts facts = f.rule()->slice_facts(k);
    if (request.nl_k) slice.lower_bound = facts.lower_bound;
    if (report.measured) continue;
    if (request.balance) slice.ones = facts.ones;
    if (facts.upper_bound) slice.upper_bound = std::min(slice.upper_bound, *facts.upper_bound);
  }
  if (report.measured) {
    measure(f, request, execution, report);
  } else {
    add_facts(*f.rule(), request, report);
  }
  return report;
}

}  // namespace wpb
