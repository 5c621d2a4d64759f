// Our tiled Cholesky and its solves, beside LAPACK's serial dpotrf and BLAS's dtrsv.
#include <benchmark/benchmark.h>

#include <cstddef>
#include <random>
#include <vector>

#include "rates.hpp"
#include "sluice/blas.hpp"
#include "sluice/dense_cholesky.hpp"

namespace sluice {
namespace {

std::vector<double> dominant_matrix(int order) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> entry(-1, 1);
  const auto size = static_cast<std::size_t>(order);
  std::vector<double> a(size * size);
  for (std::size_t i = 0; i < a.size(); ++i) {
    a[i] = i % (size + 1) == 0 ? order : entry(random);
  }
  return a;
}

template <class Factorize>
void measure_factorization(benchmark::State& state, Factorize factorize) {
  const int order = static_cast<int>(state.range(0));
  const std::vector<double> matrix = dominant_matrix(order);
  std::vector<double> a;
  for ([[maybe_unused]] auto iteration : state) {
    state.PauseTiming();
    a = matrix;
    state.ResumeTiming();
    benchmark::DoNotOptimize(factorize(order, a));
  }
  report_flops(state, 1.0 * order * order * order / 3);
}

template <class Solve>
void measure_solve(benchmark::State& state, Solve solve) {
  const int order = static_cast<int>(state.range(0));
  const std::vector<double> factor = dominant_matrix(order);
  std::vector<double> x;
  for ([[maybe_unused]] auto iteration : state) {
    x.assign(order, 1);
    solve(order, factor, x);
    benchmark::DoNotOptimize(x.data());
  }
  report_bytes(state, 8.0 * order * order);  // The triangle, forward and backward.
}

void dense_factorize(benchmark::State& state) {
  Context context(static_cast<int>(state.range(1)));
  const std::vector<double> floors(state.range(0));
  measure_factorization(state, [&](int order, std::vector<double>& a) {
    return dense_cholesky(context, order, a, floors);
  });
}

void dense_factorize_lapack(benchmark::State& state) {
  measure_factorization(state, [](int order, std::vector<double>& a) {
    return Blas::first().potrf(order, a.data(), order);
  });
}

void dense_solve(benchmark::State& state) {
  Context context(static_cast<int>(state.range(1)));
  measure_solve(state, [&](int order, const std::vector<double>& l, std::vector<double>& x) {
    dense_cholesky_solve(context, order, l, x);
  });
}

void dense_solve_blas(benchmark::State& state) {
  measure_solve(state, [](int order, const std::vector<double>& l, std::vector<double>& x) {
    Blas::first().trsv(Blas::Op::none, order, l.data(), order, x.data());
    Blas::first().trsv(Blas::Op::transpose, order, l.data(), order, x.data());
  });
}

template <int... Threads>
void orders(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{300, 600, 1000, 2000, 5000}, {Threads...}})
      ->ArgNames({"order", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK(dense_factorize)->Apply(orders<1, 2>);
BENCHMARK(dense_factorize_lapack)->Apply(orders<1>);
BENCHMARK(dense_solve)->Apply(orders<1, 2>);
BENCHMARK(dense_solve_blas)->Apply(orders<1>);

}  // namespace
}  // namespace sluice
