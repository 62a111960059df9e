#include "session.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <iostream>

#include "core/error.hpp"
#include "tasks/cluster.hpp"

namespace wpb::cli {
namespace {

std::atomic<int> deferrals = 0;
std::atomic<bool> signalled = false;

void on_signal(int number) {
  const bool again = signalled.exchange(true) && number == SIGINT;
  if (deferrals > 0 && !again) return;
  if (isatty(STDERR_FILENO) != 0) std::ignore = write(STDERR_FILENO, "\n", 1);
  _exit(130);
}

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60)
                        : fmt::format("{:.1f} h", seconds / 3600);
}

}  // namespace

DeferSignals::DeferSignals() { ++deferrals; }
DeferSignals::~DeferSignals() { --deferrals; }

bool interrupted() { return signalled; }

Session::Session(Execution execution)
    : execution_(std::move(execution)), next_draw_(Clock::now() + std::chrono::milliseconds(300)) {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
  std::signal(SIGXFSZ, SIG_IGN);  // A write past the file size limit then fails like any other.
  const bool on_terminal = isatty(STDERR_FILENO) != 0 && is_first();
  execution_.progress = [this, on_terminal](const Progress& progress) {
    if (on_terminal) draw(progress);
    return !interrupted();
  };
}

Session::~Session() { clear_progress(); }

bool Session::is_first() const { return !execution_.cluster || execution_.cluster->rank() == 0; }

void Session::print(std::string_view text) {
  if (!is_first()) return;
  clear_progress();
  if (!(std::cout << text << std::flush)) {
    fail("cannot write to standard output: {}", std::strerror(errno));
  }
}

void Session::note(std::string_view text) {
  if (!is_first()) return;
  clear_progress();
  std::cerr << text << '\n';
}

void Session::clear_progress() {
  if (lines_drawn_ == 0) return;
  std::cerr << (lines_drawn_ > 1 ? fmt::format("\033[{}A", lines_drawn_ - 1) : "") << "\r\033[J";
  lines_drawn_ = 0;
}

void Session::draw(const Progress& progress) {
  const auto now = Clock::now();
  if (progress.activity != activity_ || progress.fraction < start_fraction_) {
    activity_ = progress.activity;
    activity_start_ = now;
    start_fraction_ = progress.fraction;
  }
  if (now < next_draw_) return;
  next_draw_ = now + std::chrono::milliseconds(150);

  constexpr int kWidth = 30;
  const double done = std::clamp(progress.fraction, 0.0, 1.0);
  std::string bar =
      fmt::format("{} [{:<{}}] {:3.0f}%", activity_,
                  std::string(static_cast<int>(done * kWidth), '#'), kWidth, 100 * done);
  const double elapsed = std::chrono::duration<double>(now - activity_start_).count();
  if (elapsed > 1 && done > start_fraction_) {
    bar += fmt::format("  about {} left",
                       duration_text(elapsed * (1 - done) / (done - start_fraction_)));
  }
  clear_progress();
  std::cerr << live_ + bar;
  lines_drawn_ = std::ranges::count(live_, '\n') + 1;
}

}  // namespace wpb::cli
