// Which vector instructions the kernels use. Highway chooses among them at run time.
#pragma once

#include <string>
#include <vector>

namespace wpb::kernels {

/// Those that this build and this processor both have, the best first.
std::vector<std::string> available_targets();

std::string current_target();

/// Not while a kernel runs. Throws an Error if the name is not available.
void use_target(const std::string& name);

}  // namespace wpb::kernels
