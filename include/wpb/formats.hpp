// Reading and writing functions. An Error from reading names the cause and its line and column.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "wpb/forms.hpp"
#include "wpb/function.hpp"

namespace wpb {

struct FormatInfo {
  std::string name;
  std::string summary;
  bool readable = true;  ///< Every format can be written.
};

std::vector<FormatInfo> formats();

struct ReadOptions {
  std::string format = {};  ///< Empty means that it is detected.
  int n = 0;                ///< 0 means that the data decide.
  bool msb_first = false;   ///< x1 is the top bit of a table's positions, as in the paper.
  TraceField field = {};    ///< For a trace form that does not state its own.
};

struct Reading {
  Function function;
  std::string read_as;  ///< How the input was understood: the format's name, then any details.
};

Reading read_function(std::string_view text, const ReadOptions& options = {});
/// An extension that names a format helps to detect it. The file "-" is standard input.
Reading load_function(const std::filesystem::path& file, const ReadOptions& options = {});

struct WriteOptions {
  std::string format = {};  ///< Empty means the file's extension, else hex, or json past n = 32.
  bool msb_first = false;   ///< x1 is the top bit of a table's positions, as in the paper.
  TraceField field = {};    ///< For the trace form.
  std::string c_name = "wpb_f";  ///< For the C header: the name of its function.
};

/// Stops early, and leaves `out` failed, if that cannot be written.
void write_function(std::ostream& out, const Function& f, const WriteOptions& options = {},
                    const Execution& execution = {});
/// Writes the file whole or not at all.
void save_function(const std::filesystem::path& file, const Function& f,
                   const WriteOptions& options = {}, const Execution& execution = {});

}  // namespace wpb
