// This process's threads. They only compute; the calling thread hands out tasks and collects
// results, and so stays free for progress, signals, checkpoints and messages.
#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>

#include "tasks/runner.hpp"

namespace wpb {

class Workers {
 public:
  using Results = std::vector<std::pair<std::uint64_t, Json>>;

  Workers(const TaskList& tasks, const Execution& execution);
  /// Tells the running tasks to stop, and waits for them.
  ~Workers();

  int size() const { return size_; }
  void start(std::uint64_t task);
  /// What has finished, waiting up to `patience` for something. Rethrows what a task threw.
  Results collect(std::chrono::microseconds patience);

 private:
  void serve();

  const TaskList& tasks_;
  int size_;
  std::atomic<bool> stop_ = false;
  std::mutex mutex_;
  std::condition_variable has_task_;
  std::condition_variable has_result_;
  std::deque<std::uint64_t> queue_;
  Results results_;
  std::exception_ptr failure_;
  std::thread team_;
};

}  // namespace wpb
