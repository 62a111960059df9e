// The two parts that a process can play in running a list.
#pragma once

#include "tasks/runner.hpp"

namespace wpb {

/// On the first or only process: hands out the tasks, merges and saves.
Outcome lead(const TaskList& tasks, Json state, const Execution& execution, std::uint64_t job_hash,
             Checkpoint* checkpoint);

/// On every other process: works on what it is handed, until it is told the outcome.
Outcome follow(const TaskList& tasks, const Execution& execution, std::uint64_t job_hash);

}  // namespace wpb
