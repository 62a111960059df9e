// What the processes of a cluster say to each other about one list. The first process leads.
#pragma once

#include <algorithm>
#include <chrono>

#include "core/json.hpp"
#include "tasks/cluster.hpp"

namespace wpb {

/// A message is the CBOR array [kind, ...].
enum class Say {
  kReady,    ///< To the leader, first: [threads, hash of the job].
  kTask,     ///< From the leader: [task].
  kResult,   ///< To the leader: [task, result].
  kCancel,   ///< To the leader: this process's progress callback said to stop.
  kFailed,   ///< Either way: [what was thrown].
  kOutcome,  ///< From the leader, last: [state, merged, cancelled].
  kLeaving,  ///< To the leader, last.
};

/// How long a process sleeps between looks for messages. Waiting inside MPI would spin on a core,
/// and each look takes time from a worker, so the pause grows while nothing happens.
class Pause {
 public:
  std::chrono::microseconds next() { return length_ = std::min(2 * length_, kLongest); }
  void reset() { length_ = kShortest; }

 private:
  static constexpr std::chrono::microseconds kShortest{200};
  static constexpr std::chrono::microseconds kLongest{10'000};
  std::chrono::microseconds length_ = kShortest;
};

template <class... Parts>
void say(Cluster& cluster, int receiver, Say kind, const Parts&... parts) {
  cluster.send(receiver, Json::to_cbor(Json::array({Json(kind), Json(parts)...})));
}

}  // namespace wpb
