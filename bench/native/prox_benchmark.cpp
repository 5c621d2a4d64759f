// Proximal maps on a million entries. Each time includes a copy of the point.
#include <benchmark/benchmark.h>

#include "sluice/prox.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

void prox_map(benchmark::State& state, void (*map)(prox::Point)) {
  std::mt19937 random(1);
  const std::vector<double> point = test::uniform(random, 1'000'000, -1, 1);
  std::vector<double> x;
  for ([[maybe_unused]] auto iteration : state) {
    x = point;
    map(x);
    benchmark::DoNotOptimize(x.data());
  }
}

BENCHMARK_CAPTURE(prox_map, l1, [](prox::Point x) { prox::shrink(x, 1, {}, 0.5, 0); });
BENCHMARK_CAPTURE(prox_map, simplex, [](prox::Point x) { x[0] = prox::level(x, false, 1); });
BENCHMARK_CAPTURE(prox_map, total_variation, [](prox::Point x) { prox::total_variation(x, 0.5); });

}  // namespace
}  // namespace sluice
