#include "criteria/peaks.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>

#include "core/error.hpp"
#include "core/hash.hpp"
#include "core/memory.hpp"
#include "core/orbits.hpp"
#include "core/parallel.hpp"
#include "criteria/plane_pool.hpp"
#include "criteria/rotation_cover.hpp"
#include "kernels/transform.hpp"
#include "tasks/runner.hpp"

namespace wpb {
namespace {

using kernels::Peak;
using kernels::PeakPlan;

/// On a tie the earlier one stays, so the witness does not depend on threads or tasks.
void keep_higher(Peak& best, const Peak& other) {
  if (std::abs(other.sum) > std::abs(best.sum)) best = other;
}

/// The two outer slices at each end, on which every function is affine.
bool is_outer(int n, int k) { return k != kAllPoints && (k <= 1 || k >= n - 1); }

Peak outer_peak(const TruthTable& table, int k) {
  const int n = table.n();
  if (k == 0 || k == n) return {table[all_ones(k)] ? -1 : 1, 0};
  const std::uint64_t centre = k == 1 ? 0 : all_ones(n);
  std::uint64_t mask = 0;
  for (int j = 0; j < n; ++j) mask |= std::uint64_t{table[centre ^ std::uint64_t{1} << j]} << j;
  return {parity(mask & centre) ? -n : n, mask};
}

/// For tables that are too short for tiles.
Peak short_peak(const TruthTable& table, int k) {
  std::array<std::int32_t, 1 << PeakPlan::kMinLowBits> storage;
  const auto sums = std::span(storage).first(k == kAllPoints ? table.size() : table.size() / 2);
  const auto add = [&](std::uint64_t x) { sums[x & (sums.size() - 1)] = 1 - 2 * int{table[x]}; };
  if (k == kAllPoints) {
    for (std::uint64_t x = 0; x < table.size(); ++x) add(x);
  } else {
    std::ranges::fill(sums, 0);
    for_each_in_slice(table.n(), k, add);
  }
  kernels::walsh_transform(sums);
  Peak best;
  for (std::uint64_t a = 0; a < sums.size(); ++a) keep_higher(best, {sums[a], a});
  return best;
}

/// Blocks that fit the L2 cache, while the planes that each of them must read stay few.
int fastest_top_bits(int n, int k) {
  return std::clamp(n - 18, 1, k == kAllPoints || n < 26 ? 6 : 7);
}

/// The masks of each domain, cut into tasks of a bounded number of blocks.
class PeakTasks {
 public:
  PeakTasks(const TruthTable& table, std::span<const int> domains, int top_bits) : table_(table) {
    const int n = table.n();
    tasks_.reserve(domains.size());
    std::optional<std::vector<unsigned>> cover;
    for (std::size_t i = 0; i < domains.size(); ++i) {
      const int k = domains[i];
      if (n <= PeakPlan::kMinLowBits || is_outer(n, k)) {
        tasks_.push_back({i, k});
        continue;
      }
      const PeakPlan plan(n, k, top_bits > 0 ? top_bits : fastest_top_bits(n, k));
      std::vector<unsigned> blocks(plan.blocks());
      std::iota(blocks.begin(), blocks.end(), 0);
      if (k != kAllPoints && plan.top_bits() > 2) {
        if (!cover) {
          cover =
              rotation_family_counterexample(table) ? blocks : rotation_cover(n, plan.top_bits());
        }
        blocks = *cover;
      }
      constexpr int kTaskBits = 25;
      const std::size_t step = std::size_t{1} << std::max(0, kTaskBits - plan.low_bits());
      for (std::size_t first = 0; first < blocks.size(); first += step) {
        const auto part = std::span(blocks).subspan(first, std::min(step, blocks.size() - first));
        tasks_.push_back({i, k, plan, {part.begin(), part.end()}});
      }
      scratch_bytes_ = std::max(scratch_bytes_, plan.scratch_bytes());
    }
  }

  std::size_t count() const { return tasks_.size(); }
  std::size_t domain_of(std::size_t task) const { return tasks_[task].domain; }

  /// Beside the table and the planes, this many threads stay within 4 GiB.
  int max_threads() const { return static_cast<int>((std::size_t{2} << 30) / scratch_bytes_); }

  Peak run(std::size_t index) {
    const Task& task = tasks_[index];
    if (is_outer(table_.n(), task.k)) return outer_peak(table_, task.k);
    if (!task.plan) return short_peak(table_, task.k);
    thread_local Buffer scratch;
    const auto planes = planes_.get(task.domain, *task.plan, table_);
    Peak best;
    for (const unsigned block : task.blocks) {
      keep_higher(best,
                  block_peak(*task.plan, planes.get(), block, scratch.reserve(scratch_bytes_)));
    }
    return best;
  }

 private:
  struct Task {
    std::size_t domain;
    int k;
    std::optional<PeakPlan> plan = {};
    std::vector<unsigned> blocks = {};
  };

  const TruthTable& table_;
  std::vector<Task> tasks_;
  std::size_t scratch_bytes_ = 64;
  PlanePool planes_;
};

std::vector<Peak> run_briefly(PeakTasks& tasks, std::size_t domains, const Execution& execution) {
  std::vector<Peak> results(tasks.count());
  parallel_for(tasks.count(), execution, "nonlinearity",
               [&](std::size_t task) { results[task] = tasks.run(task); });
  std::vector<Peak> peaks(domains);
  for (std::size_t i = 0; i < results.size(); ++i)
    keep_higher(peaks[tasks.domain_of(i)], results[i]);
  return peaks;
}

std::vector<Peak> run_resumably(PeakTasks& tasks, std::size_t domains, Runner& runner) {
  const auto pack = [](const Peak& peak) { return Json{peak.sum, peak.mask}; };
  const auto unpack = [](const Json& peak) { return Peak{peak.at(0), peak.at(1)}; };
  const TaskList list{
      .activity = "nonlinearity",
      .count = tasks.count(),
      .work = [&](std::uint64_t task, const auto& /*stop*/) { return pack(tasks.run(task)); },
      .merge =
          [&](Json& state, std::uint64_t task, const Json& result) {
            Json& saved = state.at(tasks.domain_of(task));
            Peak best = unpack(saved);
            keep_higher(best, unpack(result));
            saved = pack(best);
          },
      .max_threads = tasks.max_threads()};
  const Outcome outcome = runner.run(list, Json(domains, pack({})));
  if (outcome.cancelled) throw Cancelled();
  std::vector<Peak> peaks;
  for (const Json& peak : outcome.state) peaks.push_back(unpack(peak));
  return peaks;
}

}  // namespace

std::vector<Approximation> approximate(const TruthTable& table, std::span<const int> domains,
                                       const Execution& execution, int top_bits) {
  const int n = table.n();
  PeakTasks tasks(table, domains, top_bits);
  std::vector<Peak> peaks;
  if (n <= 24 && execution.checkpoint.empty() && !execution.cluster) {
    // Below 14 variables the work is shorter than waking a thread.
    peaks = run_briefly(tasks, domains.size(), n < 14 ? kOneThread : execution);
  } else {
    Runner runner(execution, [&] {
      return Json{{"job", "analyze"},
                  {"n", n},
                  {"table", stable_hash(table.words().data(), table.words().size_bytes())},
                  {"slices", domains},
                  {"tasks", tasks.count()}};
    });
    peaks = run_resumably(tasks, domains.size(), runner);
  }
  std::vector<Approximation> nearest;
  nearest.reserve(peaks.size());
  for (std::size_t i = 0; i < peaks.size(); ++i) {
    const std::uint64_t size =
        domains[i] == kAllPoints ? table.size() : binomial(n, domains[i]).get_ui();
    nearest.push_back(
        {(size - std::abs(peaks[i].sum)) / 2, {Point(n, peaks[i].mask), peaks[i].sum < 0}});
  }
  return nearest;
}

}  // namespace wpb
