#include <algorithm>
#include <thread>

#include "core/error.hpp"
#include "tasks/checkpoint.hpp"
#include "tasks/messages.hpp"
#include "tasks/roles.hpp"
#include "tasks/workers.hpp"

namespace wpb {
namespace {

using Clock = std::chrono::steady_clock;

class Leader {
 public:
  Leader(const TaskList& tasks, Ledger& ledger, const Execution& execution, std::uint64_t job_hash,
         Checkpoint* checkpoint)
      : tasks_(tasks),
        ledger_(ledger),
        execution_(execution),
        cluster_(execution.cluster.get()),
        job_hash_(job_hash),
        checkpoint_(checkpoint),
        workers_(tasks, execution),
        next_(ledger.merged) {
    // Alone, a second task waits for each thread. In a cluster it might be better off elsewhere.
    add_places(0, cluster_ != nullptr ? workers_.size() : 2 * workers_.size());
  }

  /// False if the list was cancelled.
  bool run() {
    const auto start = Clock::now() - std::chrono::duration<double>(ledger_.seconds);
    while (!ledger_.complete && !cancelled_) {
      hand_out();
      const auto patience = cluster_ != nullptr ? kMessagePause : std::chrono::milliseconds(50);
      for (auto& [task, result] : workers_.collect(patience)) accept(0, task, std::move(result));
      if (cluster_ != nullptr) listen();
      while (auto next = ledger_.waiting.extract(ledger_.merged)) {
        tasks_.merge(ledger_.state, ledger_.merged++, next.mapped());
      }
      ledger_.seconds = std::chrono::duration<double>(Clock::now() - start).count();
      const double of_time = tasks_.seconds ? ledger_.seconds / *tasks_.seconds : 0;
      ledger_.complete = ledger_.merged == tasks_.count || !(of_time < 1);
      if (!ledger_.complete) report(std::max(of_time, 1.0 * ledger_.merged / tasks_.count));
      if (checkpoint_ != nullptr) save_if_due();
    }
    return ledger_.complete;
  }

 private:
  void add_places(int rank, int count) {
    free_places_.insert(free_places_.end(), count, rank);
    places_ += count;
  }

  void hand_out() {
    // One slow task holds up the merge; this bounds the results that can pile up behind it.
    const std::uint64_t window = 64 * places_;
    for (; !free_places_.empty() && next_ < tasks_.count && next_ - ledger_.merged < window;
         ++next_) {
      if (ledger_.waiting.contains(next_)) continue;
      const int rank = free_places_.front();
      free_places_.pop_front();
      rank == 0 ? workers_.start(next_) : say(*cluster_, rank, Say::kTask, next_);
    }
  }

  void accept(int rank, std::uint64_t task, Json result) {
    ledger_.waiting.emplace(task, std::move(result));
    free_places_.push_back(rank);
    has_news_ = true;
  }

  void listen() {
    while (const auto message = cluster_->receive()) {
      Json parts = Json::from_cbor(message->bytes);
      const Say kind = parts[0];
      if (kind == Say::kReady && parts[2] != job_hash_) {
        fail("rank {} was given another job than rank 0: its input or options differ",
             message->sender);
      }
      if (kind == Say::kReady) add_places(message->sender, parts[1]);
      if (kind == Say::kResult) accept(message->sender, parts[1], std::move(parts[2]));
      if (kind == Say::kCancel) cancelled_ = true;
      if (kind == Say::kFailed) fail("rank {}: {}", message->sender, parts[1].get<std::string>());
    }
  }

  void report(double fraction) {
    if (tasks_.observe) tasks_.observe(ledger_.state);
    if (execution_.progress && !execution_.progress({tasks_.activity, fraction})) cancelled_ = true;
  }

  /// After each finished task, unless saving would then take more than a twentieth of the time.
  void save_if_due() {
    const auto before = Clock::now();
    if (!ledger_.complete && !cancelled_ && (!has_news_ || before < next_save_)) return;
    checkpoint_->save(ledger_);
    has_news_ = false;
    next_save_ = before + 20 * (Clock::now() - before);
  }

  const TaskList& tasks_;
  Ledger& ledger_;
  const Execution& execution_;
  Cluster* cluster_;
  std::uint64_t job_hash_;
  Checkpoint* checkpoint_;
  Workers workers_;
  std::deque<int> free_places_;  ///< A rank for each task that could start now.
  std::uint64_t places_ = 0;
  std::uint64_t next_;
  Clock::time_point next_save_;
  bool has_news_ = false;
  bool cancelled_ = false;
};

/// Tells the others how the list ended, and takes what they still send until each has left.
template <class... Parts>
void dismiss(Cluster* cluster, Say kind, const Parts&... parts) {
  if (cluster == nullptr) return;
  for (int rank = 1; rank < cluster->size(); ++rank) say(*cluster, rank, kind, parts...);
  for (int left = 1; left < cluster->size();) {
    if (const auto message = cluster->receive()) {
      left += int{Json::from_cbor(message->bytes)[0] == Say::kLeaving};
    } else {
      std::this_thread::sleep_for(kMessagePause);
    }
  }
}

}  // namespace

Outcome lead(const TaskList& tasks, Json state, const Execution& execution, std::uint64_t job_hash,
             Checkpoint* checkpoint) {
  Outcome outcome;
  try {
    Ledger ledger{.state = std::move(state), .complete = tasks.count == 0};
    if (checkpoint != nullptr) ledger = checkpoint->begin_list(std::move(ledger));
    outcome.cancelled = !Leader(tasks, ledger, execution, job_hash, checkpoint).run();
    outcome.state = std::move(ledger.state);
    outcome.merged = ledger.merged;
  } catch (const std::exception& error) {
    dismiss(execution.cluster.get(), Say::kFailed, error.what());
    throw;
  }
  dismiss(execution.cluster.get(), Say::kOutcome, outcome.state, outcome.merged, outcome.cancelled);
  return outcome;
}

}  // namespace wpb
