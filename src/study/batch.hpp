// Many functions in turn: a function a line in, a report a line out, in constant memory.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "wpb/analysis.hpp"
#include "wpb/formats.hpp"

namespace wpb {

struct BatchOptions {
  ReadOptions reading = {};
  AnalysisOptions analysis = {};
  std::string style = "json";  ///< Or "text" or "csv".
  /// Told of the first line that is read in each new way.
  std::function<void(const std::string&)> note;
};

/// `write` gets whole lines, in the order of the input, on the calling thread. The first bad line
/// is an Error with its number, thrown once the reports before it are written. "-" is standard
/// input.
void analyze_batch(const std::filesystem::path& file, const BatchOptions& options,
                   const Execution& execution, const std::function<void(std::string_view)>& write);

}  // namespace wpb
