// How a long call runs. Nothing here changes a result.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string_view>

namespace wpb {

class Cluster;

struct Progress {
  std::string_view activity;  ///< What is being done, for a person to read.
  double fraction = 0;        ///< How much of that is done, from 0 to 1.
};

struct Execution {
  /// The most threads to use; 0 means one for each core.
  int threads = 0;
  /// Called often, on the calling thread only. Returning false cancels the call.
  std::function<bool(const Progress&)> progress = {};
  /// Where analyze, search and sample keep finished work, to go on from it after an interruption.
  std::filesystem::path checkpoint = {};
  /// The other processes that share the work. The command sets this under mpirun.
  std::shared_ptr<Cluster> cluster = {};
};

}  // namespace wpb
