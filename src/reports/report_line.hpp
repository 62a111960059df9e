// A Report on one line, for a batch. The values of the slices stand in one field, in order of k.
#pragma once

#include "wpb/analysis.hpp"

namespace wpb {

/// "line=3 n=3 wpb=no ... nl_k=0,0,0,0", with a newline.
std::string text_report_line(std::uint64_t line, const Report& report);

/// Every field has its column, which is empty where it was not asked for.
std::string csv_report_header();
std::string csv_report_line(std::uint64_t line, const Report& report);

}  // namespace wpb
