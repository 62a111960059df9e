#include "core/error.hpp"
#include "tasks/messages.hpp"
#include "tasks/roles.hpp"
#include "tasks/workers.hpp"

namespace wpb {

Outcome follow(const TaskList& tasks, const Execution& execution, std::uint64_t job_hash) {
  Cluster& cluster = *execution.cluster;
  Workers workers(tasks, execution);
  say(cluster, 0, Say::kReady, workers.size(), job_hash);
  bool working = true;
  Pause pause;
  while (true) {
    while (const auto message = cluster.receive()) {
      Json parts = Json::from_cbor(message->bytes);
      if (parts[0] == Say::kTask) {
        workers.start(parts[1]);
        continue;
      }
      say(cluster, 0, Say::kLeaving);
      cluster.flush();
      if (parts[0] == Say::kFailed) throw Error(parts[1].get<std::string>());
      return {std::move(parts[1]), parts[2], parts[3]};
    }
    if (!working) {
      std::this_thread::sleep_for(pause.next());
      continue;
    }
    try {
      for (const auto& [task, result] : workers.collect(pause.next())) {
        say(cluster, 0, Say::kResult, task, result);
        pause.reset();
      }
      working = !execution.progress || execution.progress({tasks.activity, 0});
      if (!working) say(cluster, 0, Say::kCancel);
    } catch (const std::exception& error) {
      working = false;
      say(cluster, 0, Say::kFailed, error.what());
    }
  }
}

}  // namespace wpb
