// Whether a launcher such as mpirun or srun started this process as one of several ranks.
#pragma once

#include <memory>
#include <span>

#include "tasks/cluster.hpp"

namespace wpb::cli {

struct Launch {
  int rank = 0;
  int size = 1;
};

/// From the launcher's environment variables. This starts no MPI.
Launch detect_launch();

/// Refuses "-" as an input among the arguments: a launcher gives standard input to one rank only.
void require_files(std::span<char* const> arguments);

/// Starts MPI. Throws if this build has none, or if MPI does not see all the ranks.
std::shared_ptr<Cluster> join_cluster(const Launch& launch);

}  // namespace wpb::cli
