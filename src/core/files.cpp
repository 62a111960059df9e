#include "core/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <sstream>
#include <system_error>

#include "core/error.hpp"

namespace wpb {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_on_file(std::string_view verb, const fs::path& file, int code = errno) {
  fail("cannot {} '{}': {}", verb, file.string(), std::generic_category().message(code));
}

/// The file that a write really changes: a symbolic link stays a link.
fs::path destination(const fs::path& file) {
  std::error_code code;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(file, code), code);
  return code ? file : resolved;
}

/// A pipe or a device cannot be replaced, only written to.
bool is_special(const fs::path& file) {
  std::error_code ignored;
  return fs::is_other(file, ignored);
}

void write_directly(const fs::path& file, const fs::path& name,
                    const std::function<void(std::ostream&)>& write) {
  std::ofstream out(file, std::ios::binary);
  if (out) write(out);
  out.close();
  if (!out) fail_on_file("write", name);
}

void flush_to_disk(const fs::path& file, const fs::path& name) {
  const int descriptor = open(file.c_str(), O_RDONLY);
  const int code = descriptor < 0 || fsync(descriptor) != 0 ? errno : 0;
  if (descriptor >= 0) close(descriptor);
  if (code != 0) fail_on_file("write", name, code);
}

}  // namespace

std::ifstream open_file(const fs::path& file) {
  std::error_code ignored;
  if (fs::is_directory(file, ignored)) fail_on_file("read", file, EISDIR);
  std::ifstream in(file, std::ios::binary);
  if (!in) fail_on_file("read", file);
  return in;
}

std::string read_file(const fs::path& file) {
  std::ostringstream text;
  text << open_file(file).rdbuf();
  return std::move(text).str();
}

void require_writable(const fs::path& file) {
  if (is_special(file)) return;
  std::error_code ignored;
  const fs::path target = destination(file);
  if (fs::is_directory(target, ignored)) fail_on_file("write", file, EISDIR);
  if (access(target.parent_path().c_str(), W_OK) != 0) fail_on_file("write", file);
  if (access(target.c_str(), W_OK) != 0 && errno != ENOENT) fail_on_file("write", file);
}

void write_file(const fs::path& file, const std::function<void(std::ostream&)>& write) {
  if (is_special(file)) return write_directly(file, file, write);
  require_writable(file);
  static std::atomic<unsigned> serial = 0;
  const fs::path target = destination(file);
  const fs::path draft = target.parent_path() / fmt::format(".wpb-{}-{}.tmp", getpid(), serial++);
  std::error_code code;
  try {
    write_directly(draft, file, write);
    flush_to_disk(draft, file);
    if (const auto old = fs::status(target, code); !code) {
      fs::permissions(draft, old.permissions(), code);
    }
    fs::rename(draft, target, code);
    if (code) fail_on_file("write", file, code.value());
  } catch (...) {
    fs::remove(draft, code);
    throw;
  }
}

}  // namespace wpb
