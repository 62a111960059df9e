#include "wpb/version.hpp"

#include "kernels/targets.hpp"

namespace wpb {

std::string version() { return WPB_VERSION; }

std::string vector_target() { return kernels::current_target(); }

}  // namespace wpb
