#include "search/state.hpp"

namespace wpb {
namespace {

Json pack_values(const SliceValues& values) {
  std::vector<std::uint8_t> bytes((values.size() + 7) / 8);
  for (std::size_t i = 0; i < values.size(); ++i) bytes[i / 8] |= int{values[i]} << i % 8;
  return {values.size(), Json::binary(std::move(bytes))};
}

SliceValues unpack_values(const Json& json) {
  SliceValues values(json.at(0).get<std::size_t>());
  const auto& bytes = json.at(1).get_binary();
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = (bytes.at(i / 8) >> i % 8 & 1) != 0;
  return values;
}

Json pack_trial(const Trial& trial) {
  const Symmetry& symmetry = trial.symmetry;
  return {symmetry.generators, symmetry.complements, symmetry.twist_seed, trial.shape, trial.score};
}

Trial unpack_trial(const Json& json) {
  return {
      {json.at(0).get<std::vector<Permutation>>(), json.at(1), json.at(2)}, json.at(3), json.at(4)};
}

}  // namespace

void to_json(Json& json, const Standing& standing) {
  json = {{"k", standing.k},
          {"peak", standing.peak},
          {"values", pack_values(standing.values)},
          {"leaders", Json::array()}};
  for (const Trial& trial : standing.leaders) json["leaders"].push_back(pack_trial(trial));
}

void from_json(const Json& json, Standing& standing) {
  standing = {json.at("k"), json.at("peak"), unpack_values(json.at("values"))};
  for (const Json& trial : json.at("leaders")) standing.leaders.push_back(unpack_trial(trial));
}

void to_json(Json& json, const Finding& finding) {
  json = {{"trial", pack_trial(finding.trial)},
          {"peak", finding.peak},
          {"values", pack_values(finding.values)}};
}

void from_json(const Json& json, Finding& finding) {
  finding = {unpack_trial(json.at("trial")), json.at("peak"), unpack_values(json.at("values"))};
}

}  // namespace wpb
