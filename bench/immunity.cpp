// The immunity of 16-variable functions, beside one M4RI echelon form of a random matrix with a row
// and a column for each monomial of degree at most 7. All run on one thread.
#include <benchmark/benchmark.h>
#include <m4ri/m4ri.h>
#include <sys/resource.h>

#include <string>

#include "wpb/constructions.hpp"
#include "wpb/criteria.hpp"

namespace {

constexpr int kVariables = 16;

void echelon_form(benchmark::State& state) {
  constexpr rci_t kSide = 26333;
  mzd_t* const matrix = mzd_init(kSide, kSide);
  mzd_randomize(matrix);
  // Of M4RI's two methods this is the faster here, and the form is not reduced.
  for ([[maybe_unused]] auto once : state) {
    state.SetLabel("rank " + std::to_string(mzd_echelonize_m4ri(matrix, 0, 0)));
  }
  mzd_free(matrix);
}

void global(benchmark::State& state, const char* name) {
  const wpb::Function f = wpb::build({.name = name, .n = kVariables}).table();
  for ([[maybe_unused]] auto once : state) {
    state.SetLabel("AI " + std::to_string(wpb::algebraic_immunity(f)));
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

void all_slices(benchmark::State& state, const char* name) {
  const wpb::Function f = wpb::build({.name = name, .n = kVariables}).table();
  for ([[maybe_unused]] auto once : state) {
    std::string label = "AI_k";
    for (int k = 0; k <= kVariables; ++k) {
      label += ' ' + std::to_string(wpb::slice_algebraic_immunity(f, k));
    }
    state.SetLabel(label);
  }
}

void run_once(benchmark::internal::Benchmark* run) { run->Iterations(1)->Unit(benchmark::kSecond); }

// The echelon form comes last, so that its matrix is not in the peak memory of the others.
BENCHMARK_CAPTURE(global, random, "random")->Apply(run_once);
BENCHMARK_CAPTURE(global, construction1, "construction1")->Apply(run_once);
BENCHMARK_CAPTURE(global, tang_liu, "tang-liu")->Apply(run_once);
BENCHMARK_CAPTURE(all_slices, random, "random")->Apply(run_once);
BENCHMARK(echelon_form)->Apply(run_once);

}  // namespace

BENCHMARK_MAIN();
