// What the processes of a cluster say to each other about one list. The first process leads.
#pragma once

#include <chrono>

#include "core/json.hpp"
#include "tasks/cluster.hpp"

namespace wpb {

/// A message is the CBOR array [kind, ...].
enum class Say {
  kReady,    ///< To the leader, first: [threads, hash of the job].
  kTask,     ///< From the leader, while a thread is free: [task].
  kResult,   ///< To the leader: [task, result].
  kCancel,   ///< To the leader: this process's progress callback said to stop.
  kFailed,   ///< Either way: [what was thrown].
  kOutcome,  ///< From the leader, last: [state, merged, cancelled].
  kLeaving,  ///< To the leader, last.
};

/// How long a process sleeps between looks for messages. Waiting inside MPI would spin on a core.
inline constexpr std::chrono::microseconds kMessagePause{500};

template <class... Parts>
void say(Cluster& cluster, int receiver, Say kind, const Parts&... parts) {
  cluster.send(receiver, Json::to_cbor(Json::array({Json(kind), Json(parts)...})));
}

}  // namespace wpb
