// A run of the filter permutator, for people and for programs.
#pragma once

#include "core/json.hpp"
#include "reports/document.hpp"
#include "wpb/flip.hpp"

namespace wpb {

Document keystream_document(const KeystreamReport& report);
Json keystream_json(const KeystreamReport& report);

}  // namespace wpb
