#include "core/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <sstream>
#include <system_error>

#include "core/error.hpp"

namespace wpb {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_on_file(std::string_view verb, const fs::path& file, int code = errno) {
  fail("cannot {} '{}': {}", verb, file.string(), std::generic_category().message(code));
}

/// The number of the open descriptor that a path in /proc/self/fd or /dev/fd stands for, or -1.
int descriptor_of(const fs::path& file) {
  std::error_code ignored;
  if (!fs::equivalent(file.parent_path(), "/dev/fd", ignored)) return -1;
  return std::atoi(file.filename().c_str());
}

/// The file that a write really changes: a symbolic link stays a link, even one that leads nowhere.
fs::path destination(const fs::path& file) {
  constexpr int kMostLinks = 40;
  std::error_code code;
  fs::path target = fs::absolute(file, code);
  for (int i = 0; i < kMostLinks && fs::is_symlink(target, code) && descriptor_of(target) < 0;
       ++i) {
    target = target.parent_path() / fs::read_symlink(target, code);
  }
  return target;
}

/// A pipe, a device or an open descriptor cannot be replaced, only written to.
bool is_special(const fs::path& file) {
  std::error_code ignored;
  return fs::is_other(file, ignored) || descriptor_of(destination(file)) >= 0;
}

void write_directly(const fs::path& file, const fs::path& name,
                    const std::function<void(std::ostream&)>& write) {
  std::ofstream out(file, std::ios::binary | std::ios::app);
  if (out) write(out);
  out.close();
  if (!out) fail_on_file("write", name);
}

/// A new file that takes another's place when it is complete. Where the system allows, it has no
/// name until then, so that a killed process leaves nothing behind.
class Draft {
 public:
  explicit Draft(const fs::path& folder) {
    static std::atomic<unsigned> serial = 0;
    name_ = folder / fmt::format(".wpb-{}-{}.tmp", getpid(), serial++);
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0) {
      descriptor_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    }
#endif
    if (descriptor_ >= 0) {
      path_ = fmt::format("/proc/self/fd/{}", descriptor_);
    } else {
      descriptor_ = open(name_.c_str(), O_CREAT | O_TRUNC | O_WRONLY | O_CLOEXEC, 0666);
      path_ = name_;
    }
  }
  ~Draft() {
    if (descriptor_ >= 0) close(descriptor_);
    unlink(name_.c_str());
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  const fs::path& path() const { return path_; }

  /// False, with errno set, if it fails.
  bool replace(const fs::path& target) const {
    if (struct stat old{}; stat(target.c_str(), &old) == 0) fchmod(descriptor_, old.st_mode);
    return fsync(descriptor_) == 0 &&
           (path_ == name_ ||
            linkat(AT_FDCWD, path_.c_str(), AT_FDCWD, name_.c_str(), AT_SYMLINK_FOLLOW) == 0) &&
           rename(name_.c_str(), target.c_str()) == 0;
  }

 private:
  int descriptor_ = -1;
  fs::path name_;
  fs::path path_;
};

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
  const fs::path target = destination(file);
  if (is_special(file)) {
    write_directly(file, file, write);
    // What is written to that descriptor next must come after this.
    if (const int descriptor = descriptor_of(target); descriptor >= 0)
      lseek(descriptor, 0, SEEK_END);
    return;
  }
  require_writable(file);
  const Draft draft(target.parent_path());
  write_directly(draft.path(), file, write);
  if (!draft.replace(target)) fail_on_file("write", file);
}

}  // namespace wpb
