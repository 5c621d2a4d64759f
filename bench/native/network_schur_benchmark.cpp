// The Schur complement of commodities that share a random graph, with a link for each arc.
#include <benchmark/benchmark.h>

#include <random>
#include <vector>

#include "sluice/network_schur.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

constexpr int kNodes = 256;
constexpr int kArcs = 2048;

struct Factorized {
  std::mt19937 random{1};
  Context context;
  test::Network network{kArcs};
  NetworkSchur schur;

  explicit Factorized(const benchmark::State& state)
      : context(static_cast<int>(state.range(1))),
        schur(
            context,
            network.add_family(random, static_cast<int>(state.range(0)), kNodes, kArcs).blocks()) {
    schur.factorize(test::uniform(random, network.arcs() + kArcs, 0.1, 2));
  }
};

void schur_multiply(benchmark::State& state) {
  Factorized system(state);
  const std::vector<double> x = test::uniform(system.random, kArcs, -1, 1);
  std::vector<double> product(kArcs);
  for ([[maybe_unused]] auto iteration : state) {
    system.schur.multiply(x, product);
    benchmark::DoNotOptimize(product.data());
  }
}

void schur_exact_part(benchmark::State& state, double threshold) {
  Factorized system(state);
  const std::vector<double> thresholds(kArcs, threshold);
  for ([[maybe_unused]] auto iteration : state) {
    system.schur.use_exact_part(thresholds);
  }
}

template <int... Blocks>
void networks(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{Blocks...}, {1, 2}})
      ->ArgNames({"blocks", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK(schur_multiply)->Apply(networks<8, 256>);
BENCHMARK_CAPTURE(schur_exact_part, all_arcs, 0.0)->Apply(networks<64>);
BENCHMARK_CAPTURE(schur_exact_part, heavy_arcs, 4.0)->Apply(networks<64>);

}  // namespace
}  // namespace sluice
