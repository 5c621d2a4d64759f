// Products with a matrix of data that outgrows the cache: dense, or with one entry in eight.
#include <benchmark/benchmark.h>

#include <random>
#include <vector>

#include "rates.hpp"
#include "sluice/data_matrix.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

constexpr int kRows = 4096;
constexpr int kEntries = 1 << 24;

void matrix_product(benchmark::State& state, bool transposed) {
  const int spacing = static_cast<int>(state.range(0));
  std::mt19937 random(1);
  std::vector<int> start;
  for (int place = 0; place <= kEntries; place += kRows / spacing) {
    start.push_back(place);
  }
  std::vector<int> index;
  for (int place = 0; spacing > 1 && place < kEntries; ++place) {
    index.push_back(place * spacing % kRows + static_cast<int>(random() % spacing));
  }
  const std::vector<double> value(kEntries, 0.5);
  std::vector<double> by_row = test::uniform(random, kRows, 1, 2);
  std::vector<double> by_column = test::uniform(random, start.size() - 1, 1, 2);
  Context context(static_cast<int>(state.range(1)));
  DataMatrix matrix(context, kRows, start, index);
  for ([[maybe_unused]] auto iteration : state) {
    if (transposed) {
      matrix.transpose_times(value.data(), by_row, by_column);
    } else {
      matrix.times(value.data(), by_column, by_row);
    }
  }
  // Each value, and its row if that is stored. The vectors stay in the cache.
  report_bytes(state, (index.empty() ? 8.0 : 12.0) * kEntries);
}

void densities(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{1, 8}, {1, 2}})
      ->ArgNames({"spacing", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(matrix_product, plain, false)->Apply(densities);
BENCHMARK_CAPTURE(matrix_product, transposed, true)->Apply(densities);

}  // namespace
}  // namespace sluice
