#include "formats/output.hpp"

#include <ostream>

#include "core/parallel.hpp"

namespace wpb::io {

void Output::flush(double fraction) {
  if (!stream_.write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()))) throw Failed();
  buffer_.clear();
  if (fraction < 1) report_progress(execution_, "writing", fraction);
}

}  // namespace wpb::io
