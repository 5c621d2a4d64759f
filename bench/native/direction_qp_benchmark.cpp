// The direction of a bundle method from nothing, with twice as many cuts as variables.
#include <benchmark/benchmark.h>

#include "sluice/direction_qp.hpp"
#include "test_cuts.hpp"

namespace sluice {
namespace {

void direction_qp_cold(benchmark::State& state) {
  const int dimension = static_cast<int>(state.range(0));
  const int simplices = static_cast<int>(state.range(1));
  std::mt19937 random(1);
  Context context(1);
  test::Cuts cuts(dimension, simplices);
  for (int added = 0; added < 2 * dimension; ++added) {
    cuts.append(random, 1, 0.1);
  }
  for ([[maybe_unused]] auto iteration : state) {
    DirectionQp program(context, dimension, simplices);
    state.counters["steps"] = cuts.solve(program, 1);
  }
}

BENCHMARK(direction_qp_cold)
    ->ArgsProduct({{50, 200, 800}, {1, 20}})
    ->ArgNames({"dimension", "simplices"})
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sluice
