// The kernels of a master problem over paths, with ten commodities for each link.
#include <benchmark/benchmark.h>

#include <random>
#include <vector>

#include "rates.hpp"
#include "sluice/path_schur.hpp"
#include "sluice/path_shifts.hpp"
#include "test_columns.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

constexpr int kEntries = 10;

struct Master {
  std::mt19937 random{1};
  Context context;
  test::Columns matrix;
  std::vector<double> by_column = test::uniform(random, matrix.columns(), 0.1, 2);

  explicit Master(const benchmark::State& state)
      : Master(static_cast<int>(state.range(0)), static_cast<int>(state.range(1))) {}
  Master(int links, int threads)
      : context(threads), matrix(random, 10 * links, links, links, kEntries) {}
};

void path_schur_factorize(benchmark::State& state) {
  Master master(state);
  auto schur = master.matrix.open<PathSchur>(master.context);
  for ([[maybe_unused]] auto iteration : state) {
    schur.factorize(master.by_column);
  }
  // The matrix of the links is dense here. Forming it is timed but not counted.
  const double links = master.matrix.links;
  report_flops(state, links * links * links / 3);
}

void path_schur_solve(benchmark::State& state) {
  Master master(state);
  auto schur = master.matrix.open<PathSchur>(master.context);
  schur.factorize(master.by_column);
  const std::vector<double> ones(master.matrix.rows(), 1);
  std::vector<double> dx(master.matrix.columns());
  std::vector<double> dy(master.matrix.rows());
  for ([[maybe_unused]] auto iteration : state) {
    schur.solve(master.by_column, ones, ones, dx, dy);
    benchmark::DoNotOptimize(dx.data());
  }
}

void path_shifts_sweep(benchmark::State& state) {
  Master master(state);
  auto shifts = master.matrix.open<PathShifts>(master.context);
  const std::vector<double> stiffness(master.matrix.links, 0.1);
  for ([[maybe_unused]] auto iteration : state) {
    std::vector<double> flow(master.matrix.paths(), 1);
    std::vector<double> pressure(master.matrix.links);
    shifts.sweep(std::span(master.by_column).first(flow.size()), stiffness, 1e9, flow, pressure);
    benchmark::DoNotOptimize(flow.data());
  }
}

template <int... Threads>
void masters(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{500, 2000}, {Threads...}})
      ->ArgNames({"links", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK(path_schur_factorize)->Apply(masters<1, 2>);
BENCHMARK(path_schur_solve)->Apply(masters<1, 2>);
BENCHMARK(path_shifts_sweep)->Apply(masters<1>);

}  // namespace
}  // namespace sluice
