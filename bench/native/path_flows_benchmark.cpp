// The moves of a traffic assignment, on a 40 by 40 grid with 20,000 pairs near its equilibrium.
#include <benchmark/benchmark.h>

#include <vector>

#include "test_trips.hpp"

namespace sluice {
namespace {

struct Workload {
  Context context{1};
  test::Congestion grid{context, 1, 40, 200, 100};
  std::vector<double> gradient;

  Workload() {
    for (int round = 0; round < 8; ++round) {
      grid.round();
    }
    gradient = grid.gradient();
  }
};

void traffic_survey_and_extend(benchmark::State& state) {
  Workload work;
  for ([[maybe_unused]] auto iteration : state) {
    work.grid.paths.survey(work.gradient);
    work.grid.paths.extend(0);
  }
}

void traffic_sweep(benchmark::State& state) {
  Workload work;
  for ([[maybe_unused]] auto iteration : state) {
    work.grid.paths.propose_sweep(work.gradient, work.grid.curvature, work.grid.change);
  }
}

void traffic_fifty_conjugate_gradients(benchmark::State& state) {
  Workload work;
  for ([[maybe_unused]] auto iteration : state) {
    work.grid.paths.aim(work.gradient, work.grid.curvature, {50, 0, false, 0.1});
  }
}

BENCHMARK(traffic_survey_and_extend)->Unit(benchmark::kMillisecond);
BENCHMARK(traffic_sweep)->Unit(benchmark::kMillisecond);
BENCHMARK(traffic_fifty_conjugate_gradients)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sluice
