#pragma once

#include <string>

namespace wpb {

/// The release, such as "1.0.0".
std::string version();

/// The vector instructions in use, such as "AVX-512". They are the best that the processor has,
/// unless the environment variable WPB_TARGET names others.
std::string vector_target();

}  // namespace wpb
