// Writes text of any length through a small buffer.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

#include "wpb/execution.hpp"

namespace wpb::io {

class Output {
 public:
  /// Thrown when the stream has failed, since nothing more is worth formatting.
  struct Failed {};

  Output(std::ostream& stream, const Execution& execution)
      : stream_(stream), execution_(execution) {}

  Output& operator<<(std::string_view text) {
    buffer_ += text;
    return *this;
  }
  Output& operator<<(char c) {
    buffer_ += c;
    return *this;
  }

  /// Calls write(i) for each i < count, passing the text on as it grows.
  template <class Write>
  void for_each(std::uint64_t count, Write write) {
    for (std::uint64_t i = 0; i < count; ++i) {
      write(i);
      if (buffer_.size() >= 1 << 16) flush(static_cast<double>(i) / static_cast<double>(count));
    }
  }

  void flush(double fraction = 1);

 private:
  std::ostream& stream_;
  const Execution& execution_;
  std::string buffer_;
};

}  // namespace wpb::io
