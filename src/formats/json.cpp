// The project's own file: a table, or a construction's recipe.
#include "core/json.hpp"

#include <sstream>

#include "core/error.hpp"
#include "formats/format.hpp"
#include "wpb/constructions.hpp"

namespace wpb {
namespace {

Json describe(const Function& f) {
  Json value = {{"n", f.n()}};
  if (const Recipe* recipe = f.recipe()) {
    value["construction"] = recipe->name;
    value["seed"] = json_integer(recipe->seed);
    if (!recipe->options.empty()) value["options"] = recipe->options;
    for (const Function& part : recipe->parts) value["parts"].push_back(describe(part));
  } else {
    std::ostringstream hex;
    hex_format().write(hex, f, {});
    value["table"] = hex.view().substr(0, hex.view().size() - 1);
  }
  return value;
}

Function function_of(const Json& value) {
  const int n = value.at("n");
  if (value.contains("table"))
    return hex_format().read(value["table"].get<std::string>(), {.n = n});
  const Json& seed = value.at("seed");
  Recipe recipe{value.at("construction"), n,
                seed.is_string() ? std::stoul(seed.get<std::string>()) : seed.get<std::uint64_t>()};
  if (value.contains("options")) value["options"].get_to(recipe.options);
  for (const Json& part : value.value("parts", Json::array())) {
    recipe.parts.push_back(function_of(part));
  }
  return build(std::move(recipe));
}

Function read_json(std::string_view text, const ReadOptions& /*options*/) {
  try {
    return function_of(Json::parse(text));
  } catch (const Json::exception& error) {
    fail("bad JSON: {}", error.what());
  }
}

void write_json(std::ostream& out, const Function& f, const WriteOptions& /*options*/) {
  Json value = {{"format", "wpb"}, {"version", 1}};
  value.update(describe(f));
  out << json_text(value) << '\n';
}

}  // namespace

Format json_format() { return {"json", read_json, write_json}; }

}  // namespace wpb
