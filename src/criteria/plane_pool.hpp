// The bit planes of the domains in hand, shared by the threads that work on their blocks.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

#include "core/memory.hpp"
#include "kernels/peak_plan.hpp"
#include "wpb/truth_table.hpp"

namespace wpb {

class PlanePool {
 public:
  /// The planes of a domain. The threads that ask for them gather them together, and their memory
  /// goes to a later domain once nobody holds the pointer.
  std::shared_ptr<const kernels::Line> get(std::size_t domain, const kernels::PeakPlan& plan,
                                           const TruthTable& table);

 private:
  struct Slot {
    std::size_t domain = -1;
    Buffer buffer;
    kernels::Line* planes = nullptr;
    std::atomic<std::size_t> claimed_tiles = 0;
    std::atomic<std::size_t> gathered_tiles = 0;
  };

  std::shared_ptr<Slot> slot_for(std::size_t domain, const kernels::PeakPlan& plan);

  std::mutex mutex_;
  std::vector<std::shared_ptr<Slot>> slots_;
};

}  // namespace wpb
