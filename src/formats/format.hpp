// A format is one file that defines its Format, and one line in table.cpp.
#pragma once

#include "wpb/formats.hpp"

namespace wpb {

struct Format {
  std::string_view name;
  Function (*read)(std::string_view text, const ReadOptions& options);
  void (*write)(std::ostream& out, const Function& f, const WriteOptions& options);
};

Format bits_format();
Format hex_format();
Format json_format();

}  // namespace wpb
