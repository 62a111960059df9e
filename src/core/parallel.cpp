#include "core/parallel.hpp"

#include <omp.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>

#include "core/error.hpp"

namespace wpb {

Execution local(const Execution& execution) {
  return {.threads = execution.threads, .progress = execution.progress};
}

int thread_count(const Execution& execution) {
  constexpr int kMaxThreads = 1024;
  if (execution.threads < 0 || execution.threads > kMaxThreads) {
    fail("the number of threads must be from 1 to {}, or 0 for all cores, not {}", kMaxThreads,
         execution.threads);
  }
  if (execution.threads > 0) return execution.threads;
  return omp_in_parallel() != 0 ? 1 : omp_get_max_threads();
}

void report_progress(const Execution& execution, std::string_view activity, double fraction) {
  if (execution.progress && !execution.progress({activity, fraction})) throw Cancelled();
}

void parallel_for(std::size_t count, const Execution& execution, std::string_view activity,
                  const std::function<void(std::size_t)>& body) {
  std::atomic<std::size_t> next = 0;
  std::mutex failing;
  std::exception_ptr failure;
  std::size_t failed_at = count;
  const auto work = [&](bool is_caller) {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        if (is_caller) report_progress(execution, activity, static_cast<double>(i) / count);
        body(i);
      } catch (...) {
        next = count;
        const std::scoped_lock lock(failing);
        if (i < failed_at) failure = std::current_exception();
        failed_at = std::min(failed_at, i);
      }
    }
  };
  const int threads = static_cast<int>(std::min<std::size_t>(thread_count(execution), count));
  if (threads <= 1) {
    work(true);
  } else {
#pragma omp parallel num_threads(threads)
    work(omp_get_thread_num() == 0);
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace wpb
