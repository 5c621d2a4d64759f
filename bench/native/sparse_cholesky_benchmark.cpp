// Ordering and sparse Cholesky on a plane grid (2 dimensions) and a cube (3).
#include <benchmark/benchmark.h>

#include <vector>

#include "rates.hpp"
#include "sluice/ordering.hpp"
#include "sluice/sparse_cholesky.hpp"
#include "sluice/symbolic.hpp"
#include "test_graphs.hpp"

namespace sluice {
namespace {

Pattern grid(const benchmark::State& state) {
  return state.range(0) == 2 ? test::grid_graph(300, 300) : test::grid_graph(35, 35, 35);
}

int threads(const benchmark::State& state) { return static_cast<int>(state.range(1)); }

void sparse_order(benchmark::State& state, Ordering ordering, double factorizations) {
  Context context(threads(state));
  const Pattern pattern = grid(state);
  std::vector<int> permutation;
  for ([[maybe_unused]] auto iteration : state) {
    permutation = order(context, pattern, ordering, factorizations);
  }
  const Symbolic symbolic = analyze(pattern, permutation, Supernodes::exact);
  state.counters["nonzeros"] = static_cast<double>(symbolic.nonzeros);
  state.counters["work"] = symbolic.flops;
}

void sparse_analyze_and_factorize(benchmark::State& state) {
  Context context(threads(state));
  const test::ShiftedLaplacian a(grid(state), 1);
  for ([[maybe_unused]] auto iteration : state) {
    SparseCholesky cholesky(context, a.order, a.rows, a.columns, Ordering::automatic);
    benchmark::DoNotOptimize(cholesky.factorize(a.values, 0));
  }
}

void sparse_factorize(benchmark::State& state) {
  Context context(threads(state));
  const test::ShiftedLaplacian a(grid(state), 1);
  SparseCholesky cholesky(context, a.order, a.rows, a.columns, Ordering::nested_dissection);
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(cholesky.factorize(a.values, 0));
  }
  report_flops(state, cholesky.flops());  // The sum of the squares of the columns' nonzeros.
}

void sparse_solve(benchmark::State& state) {
  Context context(threads(state));
  const test::ShiftedLaplacian a(grid(state), 1);
  SparseCholesky cholesky(context, a.order, a.rows, a.columns, Ordering::nested_dissection);
  cholesky.factorize(a.values, 0);
  std::vector<double> x;
  for ([[maybe_unused]] auto iteration : state) {
    x.assign(a.order, 1);
    cholesky.solve(x);
    benchmark::DoNotOptimize(x.data());
  }
  // The nonzeros, forward and backward.
  report_bytes(state, 2 * 8 * static_cast<double>(cholesky.nonzeros()));
}

template <int... Threads>
void grids(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{2, 3}, {Threads...}})
      ->ArgNames({"dimensions", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(sparse_order, minimum_degree, Ordering::minimum_degree, 1)->Apply(grids<1>);
BENCHMARK_CAPTURE(sparse_order, dissection, Ordering::nested_dissection, 1)->Apply(grids<1, 2>);
BENCHMARK_CAPTURE(sparse_order, heavy_reuse, Ordering::automatic, 1e6)->Apply(grids<2>);
BENCHMARK(sparse_analyze_and_factorize)->Apply(grids<1, 2>);
BENCHMARK(sparse_factorize)->Apply(grids<1, 2>);
BENCHMARK(sparse_solve)->Apply(grids<1>);

}  // namespace
}  // namespace sluice
