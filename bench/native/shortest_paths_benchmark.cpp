// Shortest paths on a plane grid by each engine, from 1,000 origins to 1 or 30 destinations each.
#include <benchmark/benchmark.h>

#include <limits>
#include <numeric>
#include <random>
#include <span>
#include <vector>

#include "paths/sweep.hpp"
#include "rates.hpp"
#include "sluice/shortest_paths.hpp"
#include "test_graphs.hpp"
#include "test_pair_graphs.hpp"

namespace sluice {
namespace {

struct Workload {
  std::mt19937 random{1};
  Context context;
  test::PairInstance instance;
  std::vector<double> length = instance.random_lengths(random, 1, 100);
  std::vector<double> distance;

  explicit Workload(const benchmark::State& state)
      : context(static_cast<int>(state.range(1))),
        instance(random, test::grid_graph(70, 70), 1000, static_cast<int>(state.range(0))) {}

  std::vector<double>& no_cutoffs() {
    distance.assign(instance.pairs(), std::numeric_limits<double>::infinity());
    return distance;
  }
};

void paths_set_up_and_search(benchmark::State& state, PathEngine engine) {
  Workload work(state);
  for ([[maybe_unused]] auto iteration : state) {
    ShortestPaths paths(work.context, work.instance.graph(), engine);
    paths.search(work.length, work.no_cutoffs());
    benchmark::DoNotOptimize(test::FoundPaths(paths));
  }
}

void paths_measure(benchmark::State& state, PathEngine engine) {
  Workload work(state);
  ShortestPaths paths(work.context, work.instance.graph(), engine);
  paths.measure(work.length, work.no_cutoffs());
  for ([[maybe_unused]] auto iteration : state) {
    paths.measure(work.length, work.no_cutoffs());
  }
}

// The hierarchy's inner loop: the distances from one batch of origins to all nodes.
void paths_sweep(benchmark::State& state) {
  Workload work(state);
  const paths::SearchGraph graph(work.instance.graph());
  const paths::Hierarchy hierarchy(graph, paths::ContractionOrder(work.context, graph));
  paths::Metric metric(work.context, hierarchy);
  metric.customize(work.length, true);
  paths::Sweep sweep(hierarchy, metric);
  std::vector<int> nodes(hierarchy.nodes());
  std::iota(nodes.begin(), nodes.end(), 0);
  for ([[maybe_unused]] auto iteration : state) {
    sweep.run(std::span(nodes).first(paths::kLanes), nodes);
  }
  // From the cache: the descent reads each shortcut and the distances at its upper end, and writes
  // those of each node. The short climb is timed but not counted.
  constexpr double kDistances = 8 * paths::kLanes;
  report_bytes(state, (sizeof(paths::Metric::Hop) + kDistances) * metric.down().size() +
                          2 * kDistances * hierarchy.nodes());
}

void workloads(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{1, 30}, {1, 2}})
      ->ArgNames({"destinations", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(paths_set_up_and_search, dijkstra, PathEngine::dijkstra)->Apply(workloads);
BENCHMARK_CAPTURE(paths_set_up_and_search, automatic, PathEngine::automatic)->Apply(workloads);
BENCHMARK_CAPTURE(paths_measure, dijkstra, PathEngine::dijkstra)->Apply(workloads);
BENCHMARK_CAPTURE(paths_measure, hierarchy, PathEngine::hierarchy)->Apply(workloads);
BENCHMARK(paths_sweep)
    ->Args({30, 1})
    ->ArgNames({"destinations", "threads"})
    ->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace sluice
