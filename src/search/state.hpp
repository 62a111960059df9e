// The search's standings and findings as the task runner carries them.
#pragma once

#include "core/json.hpp"
#include "search/attempt.hpp"

namespace wpb {

void to_json(Json& json, const Standing& standing);
void from_json(const Json& json, Standing& standing);

void to_json(Json& json, const Finding& finding);
void from_json(const Json& json, Finding& finding);

}  // namespace wpb
