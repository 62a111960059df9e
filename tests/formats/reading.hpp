#pragma once

#include <sstream>

#include "support/plain.hpp"
#include "wpb/formats.hpp"

namespace wpb::testing {

inline std::string written(const Function& f, const WriteOptions& options = {}) {
  std::ostringstream out;
  write_function(out, f, options);
  return out.str();
}

/// The hex of the function that is read, or else the message.
inline std::string outcome(std::string_view text, const ReadOptions& options = {}) {
  try {
    const std::string hex = written(read_function(text, options).function);
    return hex.substr(0, hex.size() - 1);
  } catch (const Error& error) {
    return error.what();
  }
}

inline std::string repeated(std::string_view text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}

}  // namespace wpb::testing
