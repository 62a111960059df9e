#include "core/error.hpp"
#include "core/files.hpp"
#include "formats/format.hpp"
#include "formats/lines.hpp"

namespace wpb {
namespace {

Format find_format(std::string_view name) {
  for (const Format& format : {hex_format(), bits_format(), json_format()}) {
    if (format.name == name) return format;
  }
  fail("there is no format '{}'", name);
}

}  // namespace

Reading read_function(std::string_view text, const ReadOptions& options) {
  text = text.substr(0, text.find_last_not_of(" \r\n") + 1);
  std::string name = options.format;
  if (name.empty()) {
    const bool bits = text.find_first_not_of("01") == std::string_view::npos;
    name = text.starts_with('{') ? "json" : bits ? "bits" : "hex";
  }
  return {find_format(name).read(text, options), name};
}

Reading read_line(const Line& line, const ReadOptions& options,
                  const std::filesystem::path& /*file*/) {
  try {
    return read_function(line.text, options);
  } catch (const Error& error) {
    fail("line {}: {}", line.number, error.what());
  }
}

Reading load_function(const std::filesystem::path& file, const ReadOptions& options) {
  return read_function(read_file(file), options);
}

void write_function(std::ostream& out, const Function& f, const WriteOptions& options) {
  const std::string fallback = f.n() > kMaxTableVariables ? "json" : "hex";
  find_format(options.format.empty() ? fallback : options.format).write(out, f, options);
}

void save_function(const std::filesystem::path& file, const Function& f,
                   const WriteOptions& options) {
  WriteOptions chosen = options;
  if (chosen.format.empty() && file.has_extension()) {
    chosen.format = file.extension().string().substr(1);
  }
  write_file(file, [&](std::ostream& out) { write_function(out, f, chosen); });
}

}  // namespace wpb
