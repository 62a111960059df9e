// The constructions, by name.
#pragma once

#include <string>
#include <vector>

#include "wpb/function.hpp"

namespace wpb {

struct ConstructionOption {
  std::string name;
  std::string help;
  bool is_switch = false;
};

struct ConstructionInfo {
  std::string name;
  std::string sizes;    ///< The n that it takes, for a person to read.
  std::string summary;  ///< What it is, with its credit.
  bool seeded = false;  ///< Whether the seed changes the function.
  std::vector<ConstructionOption> options = {};
  bool needs_n = true;  ///< False where the name, the options or the parts decide n.
};

std::vector<ConstructionInfo> constructions();

/// The function that a recipe describes, such as build({.name = "rotation", .n = 16, .seed = 1}).
/// This computes no table, so it is quick at any n.
Function build(Recipe recipe);

}  // namespace wpb
