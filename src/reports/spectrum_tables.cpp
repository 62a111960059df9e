#include "reports/spectrum_tables.hpp"

#include <set>

namespace wpb {
namespace {

using NamedSpectra = std::vector<std::pair<std::string, const Spectrum*>>;

Table histogram_table(const NamedSpectra& spectra) {
  Table table{.header = {"value"}};
  std::set<std::int32_t> values;
  for (const auto& [name, spectrum] : spectra) {
    table.header.push_back("masks of " + name);
    for (const auto& [value, count] : spectrum->histogram) values.insert(value);
  }
  for (const std::int32_t value : values) {
    auto& row = table.rows.emplace_back(1, std::to_string(value));
    for (const auto& [name, spectrum] : spectra) {
      const auto& counts = spectrum->histogram;
      row.emplace_back(std::to_string(counts.contains(value) ? counts.at(value) : 0));
    }
  }
  return table;
}

Table values_table(int n, const NamedSpectra& spectra) {
  Table table{.header = {"mask"}, .text_columns = 1};
  for (const auto& [name, spectrum] : spectra) table.header.push_back(name);
  for (std::uint64_t a = 0; a < std::uint64_t{1} << n; ++a) {
    auto& row = table.rows.emplace_back(1, Point(n, a).text());
    for (const auto& [name, spectrum] : spectra) {
      row.emplace_back(std::to_string(spectrum->values[a]));
    }
  }
  return table;
}

}  // namespace

std::vector<Table> spectrum_tables(const Report& report) {
  NamedSpectra spectra;
  const auto add = [&](std::string name, const std::optional<Spectrum>& spectrum) {
    if (spectrum) spectra.emplace_back(std::move(name), &*spectrum);
  };
  add("W", report.walsh);
  for (const SliceReport& slice : report.slices) add("W_" + std::to_string(slice.k), slice.walsh);
  if (report.subset) add("W_subset", report.subset->walsh);
  add("autocorrelation", report.autocorrelation);
  if (spectra.empty()) return {};
  const bool has_values = !spectra.front().second->values.empty();
  return {has_values ? values_table(report.n, spectra) : histogram_table(spectra)};
}

}  // namespace wpb
