// Reading and writing functions.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>

#include "wpb/function.hpp"

namespace wpb {

struct ReadOptions {
  std::string format = {};  ///< Empty means that it is detected.
  int n = 0;                ///< 0 means that the data decide.
};

struct Reading {
  Function function;
  std::string read_as;  ///< How the input was understood, for a person to read.
};

Reading read_function(std::string_view text, const ReadOptions& options = {});
Reading load_function(const std::filesystem::path& file, const ReadOptions& options = {});

struct WriteOptions {
  std::string format = {};  ///< Empty means the file's extension, else hex, or json past n = 32.
};

void write_function(std::ostream& out, const Function& f, const WriteOptions& options = {});
/// Writes the file whole or not at all.
void save_function(const std::filesystem::path& file, const Function& f,
                   const WriteOptions& options = {});

}  // namespace wpb
