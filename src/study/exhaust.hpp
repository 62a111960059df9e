#pragma once

#include "wpb/study.hpp"

namespace wpb {

/// NL_k over every form that slice k takes in the construction of `member`, where those are few.
std::optional<Distribution> exhaust_slice(const Function& member, int k);

}  // namespace wpb
