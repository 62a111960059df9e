#include "reports/report.hpp"

namespace wpb {

Document report_document(const Report& report) {
  const auto text = [](const std::optional<Integer>& value) {
    return value ? value->get_str() : "-";
  };
  Document document{.facts = {{"variables", std::to_string(report.n)}}};
  if (report.wpb) document.facts.emplace_back("WPB", *report.wpb ? "yes" : "no");
  if (report.degree) document.facts.emplace_back("degree", std::to_string(*report.degree));
  if (report.nonlinearity) document.facts.emplace_back("nonlinearity", text(report.nonlinearity));
  Table table{.header = {"k", "size", "ones", "NL_k", "lower bound", "upper bound"}};
  for (const SliceReport& slice : report.slices) {
    table.rows.push_back({std::to_string(slice.k), text(slice.size), text(slice.ones),
                          text(slice.nonlinearity), text(slice.lower_bound),
                          text(slice.upper_bound)});
  }
  document.tables.push_back(std::move(table));
  return document;
}

Json report_json(const Report& report) {
  Json json = {{"n", report.n}};
  if (report.wpb) json["wpb"] = *report.wpb;
  if (report.wapb) json["wapb"] = *report.wapb;
  if (report.weight) json["weight"] = json_integer(*report.weight);
  if (report.degree) json["degree"] = *report.degree;
  if (report.nonlinearity) json["nonlinearity"] = json_integer(*report.nonlinearity);
  for (const SliceReport& slice : report.slices) {
    Json& entry = json["slices"].emplace_back();
    entry["k"] = slice.k;
    entry["size"] = json_integer(slice.size);
    if (slice.ones) entry["ones"] = json_integer(*slice.ones);
    if (slice.nonlinearity) entry["nonlinearity"] = json_integer(*slice.nonlinearity);
    if (slice.lower_bound) entry["lower_bound"] = json_integer(*slice.lower_bound);
    entry["upper_bound"] = json_integer(slice.upper_bound);
    if (slice.closest_affine) {
      entry["closest_affine"] = {{"mask", slice.closest_affine->mask.text()},
                                 {"constant", int{slice.closest_affine->constant}}};
    }
  }
  return json;
}

}  // namespace wpb
