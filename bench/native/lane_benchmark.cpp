// Many Laplacians of one graph on one thread: in SIMD lanes, in the same code with one lane, and by
// the general sparse Cholesky. Compare the counter `per_matrix`.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <deque>
#include <memory>
#include <random>
#include <vector>

#include "sluice/lane_factor.hpp"
#include "sluice/ordering.hpp"
#include "sluice/sparse_cholesky.hpp"
#include "test_graphs.hpp"

namespace sluice {
namespace {

// Every contender searches equally long, and so gets the same elimination order.
constexpr double kFactorizations = 1000;

// Factors of `width` matrices each, with the plan that BatchCholesky would make for that many.
class Lanes {
 public:
  Lanes(Context& context, const Pattern& graph, int matrices, int width) : context_(context) {
    const auto permutation = order(context, graph, Ordering::automatic, kFactorizations);
    const auto plan =
        std::make_shared<LanePlan>(analyze(graph, permutation, Supernodes::exact), width);
    const test::ShiftedLaplacian matrix(graph, 1);
    values_ = matrix.values;
    for (std::size_t k = 0; k < values_.size(); ++k) {
      entries_.push_back(
          plan->entry(plan->position(matrix.rows[k]), plan->position(matrix.columns[k])));
    }
    factors_.assign(matrices / width, LaneFactor(plan, width));
    x_.resize(static_cast<std::size_t>(graph.order()) * width);
  }

  void factorize() {
    for (LaneFactor& factor : factors_) {
      std::ranges::fill(factor.values(), 0.0);
      for (std::size_t k = 0; k < entries_.size(); ++k) {
        std::fill_n(&factor.values()[entries_[k] * factor.width()], factor.width(), values_[k]);
      }
      factor.factorize(context_, Pivots::guarded);
    }
  }

  void solve() {
    for (const LaneFactor& factor : factors_) {
      std::ranges::fill(x_, 1.0);
      factor.solve(x_);
    }
  }

 private:
  Context& context_;
  std::vector<double> values_;
  std::vector<std::int64_t> entries_;
  std::vector<LaneFactor> factors_;
  AlignedDoubles x_;
};

class Supernodal {
 public:
  Supernodal(Context& context, const Pattern& graph, int matrices, int /*width*/)
      : matrix_(graph, 1), x_(graph.order()) {
    for (int i = 0; i < matrices; ++i) {
      factors_.emplace_back(context, matrix_.order, matrix_.rows, matrix_.columns,
                            Ordering::automatic, kFactorizations);
    }
  }

  void factorize() {
    for (SparseCholesky& factor : factors_) {
      factor.factorize(matrix_.values, 0);
    }
  }

  void solve() {
    for (SparseCholesky& factor : factors_) {
      std::ranges::fill(x_, 1.0);
      factor.solve(x_);
    }
  }

 private:
  test::ShiftedLaplacian matrix_;
  std::deque<SparseCholesky> factors_;
  std::vector<double> x_;
};

// Graph 0 is random, with 256 nodes and 2,048 arcs; any other number is the side of a plane grid.
Pattern graph_of(const benchmark::State& state) {
  std::mt19937 random(1);
  const int side = static_cast<int>(state.range(0));
  return side == 0 ? test::random_graph(random, 256, 2048) : test::grid_graph(side, side);
}

template <class Factors>
void measure(benchmark::State& state, int width, void (Factors::*operation)()) {
  Context context(1);
  const int matrices = state.range(1) == 0 ? widest_lanes() : static_cast<int>(state.range(1));
  Factors factors(context, graph_of(state), matrices, width);
  factors.factorize();
  for ([[maybe_unused]] auto iteration : state) {
    (factors.*operation)();
    benchmark::ClobberMemory();
  }
  state.counters["per_matrix"] = {
      static_cast<double>(matrices),
      benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

template <class Factors, bool Wide>
void batch_solve(benchmark::State& state) {
  measure(state, Wide ? widest_lanes() : 1, &Factors::solve);
}

template <class Factors, bool Wide>
void batch_factorize(benchmark::State& state) {
  measure(state, Wide ? widest_lanes() : 1, &Factors::factorize);
}

// A count of 0 stands for one full group, which stays in the cache; 256 matrices do not.
void batches(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{0, 16, 48}, {0, 256}})
      ->ArgNames({"grid", "matrices"})
      ->Unit(benchmark::kMicrosecond);
}

BENCHMARK(batch_solve<Lanes, true>)->Name("batch_solve/lanes")->Apply(batches);
BENCHMARK(batch_solve<Lanes, false>)->Name("batch_solve/scalar")->Apply(batches);
BENCHMARK(batch_solve<Supernodal, false>)->Name("batch_solve/supernodal")->Apply(batches);
BENCHMARK(batch_factorize<Lanes, true>)->Name("batch_factorize/lanes")->Apply(batches);
BENCHMARK(batch_factorize<Lanes, false>)->Name("batch_factorize/scalar")->Apply(batches);
BENCHMARK(batch_factorize<Supernodal, false>)->Name("batch_factorize/supernodal")->Apply(batches);

}  // namespace
}  // namespace sluice
