#include "criteria/plane_pool.hpp"

#include <algorithm>
#include <thread>

namespace wpb {

std::shared_ptr<PlanePool::Slot> PlanePool::slot_for(std::size_t domain,
                                                     const kernels::PeakPlan& plan) {
  const std::scoped_lock lock(mutex_);
  auto slot = std::ranges::find(slots_, domain, [](const auto& s) { return s->domain; });
  if (slot != slots_.end()) return *slot;
  slot = std::ranges::find(slots_, 1, [](const auto& s) { return s.use_count(); });
  if (slot == slots_.end()) slot = slots_.insert(slot, std::make_shared<Slot>());
  std::atomic_thread_fence(std::memory_order_acquire);  // After the last holder's reads.
  Slot& fresh = **slot;
  fresh.planes = static_cast<kernels::Line*>(
      fresh.buffer.reserve(plan.tiles() * plan.lines_per_tile() * sizeof(kernels::Line)));
  fresh.domain = domain;
  fresh.claimed_tiles = 0;
  fresh.gathered_tiles = 0;
  return *slot;
}

std::shared_ptr<const kernels::Line> PlanePool::get(std::size_t domain,
                                                    const kernels::PeakPlan& plan,
                                                    const TruthTable& table) {
  const std::shared_ptr<Slot> slot = slot_for(domain, plan);
  const std::size_t step = std::min<std::size_t>(plan.tiles(), 1024);
  for (std::size_t first = 0; (first = slot->claimed_tiles.fetch_add(step)) < plan.tiles();) {
    gather_planes(plan, table.words(), first, first + step, slot->planes);
    slot->gathered_tiles += step;
  }
  while (slot->gathered_tiles < plan.tiles()) std::this_thread::yield();
  return {slot, slot->planes};
}

}  // namespace wpb
