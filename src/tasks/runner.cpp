#include "tasks/runner.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

#include "core/parallel.hpp"

namespace wpb {

Runner::Runner(const Execution& execution, const std::function<Json()>& /*job*/)
    : execution_(execution) {}

Runner::~Runner() = default;

Outcome Runner::run(const TaskList& tasks, Json state) {
  using Clock = std::chrono::steady_clock;
  Outcome outcome;
  outcome.state = std::move(state);
  std::atomic<bool> stop = false;
  std::atomic<std::uint64_t> next = 0;
  std::mutex mutex;
  std::condition_variable changed;
  std::map<std::uint64_t, Json> finished;
  std::exception_ptr failure;
  int threads = thread_count(execution_);
  if (tasks.max_threads > 0) threads = std::min(threads, tasks.max_threads);
  {
    std::vector<std::jthread> workers;
    for (int i = 0; i < threads; ++i) {
      workers.emplace_back([&](const std::stop_token& token) {
        const std::stop_callback on_stop(token, [&] { stop = true; });
        try {
          for (auto task = next++; task < tasks.count && !stop; task = next++) {
            Json result = tasks.work(task, stop);
            const std::scoped_lock lock(mutex);
            if (!stop) finished.emplace(task, std::move(result));
            changed.notify_one();
          }
        } catch (...) {
          const std::scoped_lock lock(mutex);
          failure = std::current_exception();
        }
      });
    }
    const auto start = Clock::now();
    while (outcome.merged < tasks.count) {
      std::unique_lock lock(mutex);
      if (!finished.contains(outcome.merged)) changed.wait_for(lock, std::chrono::milliseconds(50));
      if (failure) std::rethrow_exception(failure);
      while (auto node = finished.extract(outcome.merged)) {
        tasks.merge(outcome.state, outcome.merged++, node.mapped());
      }
      lock.unlock();
      const double elapsed = std::chrono::duration<double>(Clock::now() - start).count();
      if (tasks.seconds && elapsed >= *tasks.seconds) break;
      const double fraction = std::max(static_cast<double>(outcome.merged) / tasks.count,
                                       tasks.seconds ? elapsed / *tasks.seconds : 0);
      if (tasks.observe) tasks.observe(outcome.state);
      if (execution_.progress && !execution_.progress({tasks.activity, fraction})) {
        outcome.cancelled = true;
        break;
      }
    }
  }
  return outcome;
}

}  // namespace wpb
