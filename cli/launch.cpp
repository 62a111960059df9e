#include "launch.hpp"

#include <dlfcn.h>

#include <array>
#include <cstdlib>
#include <filesystem>

#include "core/error.hpp"

namespace wpb::cli {

Launch detect_launch() {
  constexpr std::array<std::array<const char*, 2>, 3> kLaunchers = {
      {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
       {"PMI_RANK", "PMI_SIZE"},
       {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}}};
  for (const auto& [rank_name, size_name] : kLaunchers) {
    const char* const rank = std::getenv(rank_name);
    const char* const size = std::getenv(size_name);
    if (rank != nullptr && size != nullptr) return {std::atoi(rank), std::atoi(size)};
  }
  return {};
}

void require_files(std::span<char* const> arguments) {
  std::string_view previous;
  for (const std::string_view argument : arguments) {
    if (argument == "-" && previous != "-o") {
      fail("only one of the ranks gets standard input; name a file that all can read");
    }
    previous = argument;
  }
}

std::shared_ptr<Cluster> join_cluster(const Launch& launch) {
  std::error_code ignored;
  const auto program = std::filesystem::read_symlink("/proc/self/exe", ignored);
  const auto module = program.parent_path().parent_path() / "lib/wpb/mpi.so";
  if (!std::filesystem::exists(module, ignored)) {
    fail(
        "started as {} ranks, but this build has no MPI, so each would do all the work. Run one "
        "process, or build from source with Open MPI installed",
        launch.size);
  }
  void* const library = dlopen(module.c_str(), RTLD_NOW | RTLD_GLOBAL);
  void* const join = library == nullptr ? nullptr : dlsym(library, "wpb_join_cluster");
  if (join == nullptr) fail("cannot load MPI: {}", dlerror());
  std::shared_ptr<Cluster> cluster(reinterpret_cast<Cluster* (*)()>(join)());
  if (cluster->size() != launch.size) {
    fail("started as {} ranks, but MPI sees {}. Use Open MPI's mpirun, or srun --mpi=pmix",
         launch.size, cluster->size());
  }
  return cluster;
}

}  // namespace wpb::cli
