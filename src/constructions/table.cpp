#include <fmt/format.h>

#include <algorithm>

#include "constructions/construction.hpp"
#include "core/error.hpp"

namespace wpb {
namespace {

const std::vector<Construction>& construction_table() {
  static const std::vector<Construction> table = {
      construction1(),
      rotation(),
  };
  return table;
}

const Construction& find_construction(const std::string& name) {
  std::vector<std::string_view> names;
  for (const Construction& construction : construction_table()) {
    if (construction.info.name == name) return construction;
    names.push_back(construction.info.name);
  }
  fail("there is no construction '{}'; choose from {}", name, fmt::join(names, ", "));
}

}  // namespace

std::vector<ConstructionInfo> constructions() {
  std::vector<ConstructionInfo> infos;
  for (const Construction& construction : construction_table()) infos.push_back(construction.info);
  return infos;
}

Function build(Recipe recipe) {
  const Construction& construction = find_construction(recipe.name);
  for (const auto& [name, value] : recipe.options) {
    const auto option =
        std::ranges::find(construction.info.options, name, &ConstructionOption::name);
    if (option == construction.info.options.end()) fail("{} has no option '{}'", recipe.name, name);
    if (option->is_switch && value != "true") {
      fail("'{}' is a switch: give it the value true, or leave it out", name);
    }
  }
  if (recipe.parts.size() > construction.max_parts) {
    fail("{} is built on at most {} other functions, not {}", recipe.name, construction.max_parts,
         recipe.parts.size());
  }
  std::shared_ptr<const Rule> rule = construction.make(recipe);
  recipe.n = rule->n();
  return {std::move(recipe), std::move(rule)};
}

}  // namespace wpb
