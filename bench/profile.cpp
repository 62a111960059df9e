// The whole profile, on one thread and on two.
//
//     bench_profile          a 16-variable function, beside a textbook transform of each slice
//     bench_profile FILE...  these functions; each result's label is the profile that was found
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <chrono>

#include "wpb/constructions.hpp"
#include "wpb/criteria.hpp"
#include "wpb/formats.hpp"
#include "wpb/version.hpp"

namespace {

using Clock = std::chrono::steady_clock;
using Profile = std::vector<std::uint64_t>;

Profile fast_profile(const wpb::Function& f, int threads) {
  Profile distances;
  for (const auto& slice : wpb::profile(f, {.threads = threads}))
    distances.push_back(slice.distance);
  return distances;
}

/// Adds only the transforms' time to `spent`, not the masking or the maximum.
Profile textbook_profile(const wpb::TruthTable& f, Clock::duration& spent) {
  Profile distances(f.n() + 1);
  std::vector<std::int32_t> sums(f.size());
  for (int k = 1; k < f.n(); ++k) {
    for (std::size_t x = 0; x < sums.size(); ++x)
      sums[x] = std::popcount(x) != k ? 0 : f[x] ? -1 : 1;
    const auto start = Clock::now();
    for (std::size_t half = 1; half < sums.size(); half *= 2) {
      for (std::size_t base = 0; base < sums.size(); base += 2 * half) {
        for (std::size_t i = base; i < base + half; ++i) {
          const std::int32_t difference = sums[i] - sums[i + half];
          sums[i] += sums[i + half];
          sums[i + half] = difference;
        }
      }
    }
    spent += Clock::now() - start;
    const auto [least, most] = std::ranges::minmax(sums);
    distances[k] = (wpb::binomial(f.n(), k).get_ui() - std::max(-least, most)) / 2;
  }
  return distances;
}

void beside_textbook(benchmark::State& state) {
  const wpb::Function f = wpb::build({.n = 16});
  Clock::duration textbook{};
  constexpr int kRepeats = 20;
  for (int i = 0; i < kRepeats; ++i) {
    if (textbook_profile(f.table(), textbook) != fast_profile(f, 1)) {
      state.SkipWithError("the profiles differ");
    }
  }
  const auto start = Clock::now();
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(fast_profile(f, 1));
  const std::chrono::duration<double> ours = Clock::now() - start;
  state.counters["times_textbook"] = (textbook / kRepeats) / (ours / state.iterations());
}

void of_function(benchmark::State& state, const wpb::Function& f) {
  Profile found;
  for ([[maybe_unused]] auto _ : state) found = fast_profile(f, static_cast<int>(state.range(0)));
  state.SetLabel(fmt::format("{}", fmt::join(found, " ")));
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  benchmark::AddCustomContext("vector target", wpb::vector_target());
  benchmark::SetDefaultTimeUnit(benchmark::kMicrosecond);
  if (argc == 1) benchmark::RegisterBenchmark("profile/16", beside_textbook)->UseRealTime();
  for (int i = 1; i < argc; ++i) {
    benchmark::RegisterBenchmark(argv[i], of_function, wpb::load_function(argv[i]).function)
        ->ArgName("threads")
        ->DenseRange(1, 2)
        ->UseRealTime();
  }
  benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
