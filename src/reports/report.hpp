// A function's report, for people and for programs.
#pragma once

#include "core/json.hpp"
#include "reports/document.hpp"
#include "wpb/analysis.hpp"

namespace wpb {

Document report_document(const Report& report);
Json report_json(const Report& report);

}  // namespace wpb
