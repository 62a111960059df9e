// The bounds and the claims, for people and for programs.
#pragma once

#include "core/json.hpp"
#include "paper/claims.hpp"
#include "reports/document.hpp"
#include "reports/numbers.hpp"
#include "wpb/theory.hpp"

namespace wpb {

Document bounds_document(int n, const std::vector<SliceBounds>& slices, Digits digits);
Json bounds_json(int n, const std::vector<SliceBounds>& slices);

Document claims_document(const std::vector<Claim>& claims);
Json claims_json(const std::vector<Claim>& claims);

}  // namespace wpb
