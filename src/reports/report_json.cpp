// A Report as JSON. A batch makes one for each function, so objects get their room in advance:
// growing an ordered object copies all that it holds.
#include "reports/report.hpp"

namespace wpb {
namespace {

class Fields {
 public:
  explicit Fields(std::size_t room) { object().reserve(room); }

  void add(const char* name, Json value) { object().emplace_back(name, std::move(value)); }
  template <class T>
  void add_known(const char* name, const std::optional<T>& value);
  Json take() { return std::move(json_); }

 private:
  Json::object_t& object() { return json_.get_ref<Json::object_t&>(); }

  Json json_ = Json::object();
};

template <class T>
Json field_json(const T& value) {
  return value;
}

Json field_json(const Integer& value) { return json_integer(value); }

Json field_json(const Affine& affine) {
  Fields fields(2);
  fields.add("mask", affine.mask.text());
  fields.add("constant", int{affine.constant});
  return fields.take();
}

Json field_json(const Annihilator& annihilator) {
  return {{"of", annihilator.of_complement ? "1 + f" : "f"},
          {"anf", annihilator_text(annihilator)}};
}

Json field_json(const Spectrum& spectrum) {
  Fields fields(2);
  fields.add("histogram", spectrum.histogram);
  if (!spectrum.values.empty()) fields.add("values", spectrum.values);
  return fields.take();
}

template <class T>
void Fields::add_known(const char* name, const std::optional<T>& value) {
  if (value) add(name, field_json(*value));
}

Json set_json(const SetReport& set, std::optional<int> k) {
  Fields fields(11);
  fields.add_known("k", k);
  fields.add("size", json_integer(set.size));
  fields.add_known("ones", set.ones);
  fields.add_known("nonlinearity", set.nonlinearity);
  fields.add_known("lower_bound", set.lower_bound);
  fields.add("upper_bound", json_integer(set.upper_bound));
  fields.add_known("closest_affine", set.closest_affine);
  fields.add_known("degree", set.degree);
  fields.add_known("algebraic_immunity", set.algebraic_immunity);
  fields.add_known("annihilator", set.annihilator);
  fields.add_known("walsh", set.walsh);
  return fields.take();
}

}  // namespace

Json report_json(const Report& report) {
  Fields fields(24);
  fields.add("n", report.n);
  if (!report.measured) fields.add("measured", false);
  fields.add_known("wpb", report.wpb);
  fields.add_known("wapb", report.wapb);
  fields.add_known("weight", report.weight);
  fields.add_known("degree", report.degree);
  fields.add_known("nonlinearity", report.nonlinearity);
  fields.add_known("algebraic_immunity", report.algebraic_immunity);
  fields.add_known("annihilator", report.annihilator);
  fields.add_known("fast_algebraic_immunity", report.fast_algebraic_immunity);
  fields.add_known("correlation_immunity", report.correlation_immunity);
  fields.add_known("resiliency", report.resiliency);
  fields.add_known("absolute_indicator", report.absolute_indicator);
  fields.add_known("monomials", report.monomials);
  fields.add_known("multiplicative_depth", report.multiplicative_depth);
  fields.add_known("walsh", report.walsh);
  fields.add_known("autocorrelation", report.autocorrelation);
  Json low_bias;
  for (const LowBias& low : report.low_bias) {
    low_bias.push_back({{"bits", low.bits}, {"ranges", low.ranges}});
  }
  if (!low_bias.empty()) fields.add("low_bias", std::move(low_bias));
  Json::array_t slices;
  slices.reserve(report.slices.size());
  for (const SliceReport& slice : report.slices) slices.push_back(set_json(slice, slice.k));
  fields.add("slices", std::move(slices));
  if (report.subset) fields.add("subset", set_json(*report.subset, std::nullopt));
  return fields.take();
}

}  // namespace wpb
