// The Schur complement of commodities that share a random graph, with a link for each arc.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <random>
#include <span>
#include <vector>

#include "rates.hpp"
#include "sluice/network_schur.hpp"
#include "sluice/ordering.hpp"
#include "sluice/symbolic.hpp"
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
  std::vector<double> scaling = test::uniform(random, network.arcs() + kArcs, 0.1, 2);

  explicit Factorized(const benchmark::State& state)
      : context(static_cast<int>(state.range(1))),
        schur(
            context,
            network.add_family(random, static_cast<int>(state.range(0)), kNodes, kArcs).blocks()) {
    schur.factorize(scaling);
  }

  [[nodiscard]] int blocks() const { return network.arcs() / kArcs; }

  // The factor of one block, under an order about as good as the kernel's own.
  Symbolic analyze_block() {
    const Pattern pattern = Pattern::from_edges(kNodes, std::span(network.tail).first(kArcs),
                                                std::span(network.head).first(kArcs));
    return analyze(pattern, order(context, pattern, Ordering::automatic, 1e4), Supernodes::exact);
  }

  // Each block forms Z = inv(L) C and a triangle of Z' Z, and then the sum is factorized. An arc's
  // column of Z has nonzeros from its earlier end up the elimination tree.
  double flops_of_exact_part(double threshold) {
    const Symbolic factor = analyze_block();
    std::vector<bool> is_met(kArcs);
    double flops = 0;
    for (int block = 0; block < blocks(); ++block) {
      std::vector<double> in_row(kNodes);
      for (int arc = block * kArcs; arc < (block + 1) * kArcs; ++arc) {
        const int tail = factor.position[network.tail[arc] % kNodes];
        const int head = factor.position[network.head[arc] % kNodes];
        const double load = scaling[arc] * network.weight[arc] * network.weight[arc];
        if (network.link[arc] >= 0 && tail != head && load >= threshold) {
          is_met[network.link[arc]] = true;
          for (int row = std::min(tail, head); row >= 0; row = factor.parent[row]) {
            ++in_row[row];
          }
        }
      }
      for (int supernode = 0; supernode < factor.supernodes(); ++supernode) {
        const int end = factor.supernode_start[supernode + 1];
        for (int j = factor.supernode_start[supernode]; j < end; ++j) {
          const auto in_column = end - j + std::ssize(factor.rows_below(supernode));
          flops += in_row[j] * (2 * static_cast<double>(in_column) + in_row[j]);
        }
      }
    }
    const auto links = static_cast<double>(std::ranges::count(is_met, true));
    return flops + links * links * links / 3;
  }
};

void schur_factorize(benchmark::State& state) {
  Factorized system(state);
  for ([[maybe_unused]] auto iteration : state) {
    system.schur.factorize(system.scaling);
  }
  report_flops(state, system.blocks() * system.analyze_block().flops);
}

void schur_multiply(benchmark::State& state) {
  Factorized system(state);
  const std::vector<double> x = test::uniform(system.random, kArcs, -1, 1);
  std::vector<double> product(kArcs);
  for ([[maybe_unused]] auto iteration : state) {
    system.schur.multiply(x, product);
    benchmark::DoNotOptimize(product.data());
  }
  // The factors and a gain for each arc, once: the way back finds a group's still in the cache.
  report_bytes(state,
               8 * static_cast<double>(system.schur.factor_entries() + system.network.arcs()));
}

void schur_exact_part(benchmark::State& state, double threshold) {
  Factorized system(state);
  const std::vector<double> thresholds(kArcs, threshold);
  for ([[maybe_unused]] auto iteration : state) {
    system.schur.use_exact_part(thresholds);
  }
  report_flops(state, system.flops_of_exact_part(threshold));
}

template <int... Blocks>
void networks(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{Blocks...}, {1, 2}})
      ->ArgNames({"blocks", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK(schur_factorize)->Apply(networks<256>);
BENCHMARK(schur_multiply)->Apply(networks<8, 256>);
BENCHMARK_CAPTURE(schur_exact_part, all_arcs, 0.0)->Apply(networks<64>);
BENCHMARK_CAPTURE(schur_exact_part, heavy_arcs, 4.0)->Apply(networks<64>);

}  // namespace
}  // namespace sluice
