// What the machine can do: the bytes that it streams from its caches and from memory, and the
// operations of its BLAS on large matrices.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "lanes/pack.hpp"
#include "large_array.hpp"
#include "rates.hpp"
#include "sluice/context.hpp"

namespace sluice {
namespace {

// Enough registers that no sum waits for the last.
constexpr int kRegisters = 4;

// A thread passes over small arrays so often that it outlasts its waking.
constexpr std::ptrdiff_t kLeastDoubles = 1 << 22;

// Each thread streams over its part of the kilobytes, as three arrays. pass(zero, a, b, c, packs)
// moves `doubles` for each place in them.
template <class Pass>
void measure_stream(benchmark::State& state, int doubles, Pass pass) {
  const int threads = static_cast<int>(state.range(1));
  const std::ptrdiff_t size = state.range(0) * 128 / 3 / threads / 512 * 512;
  const std::ptrdiff_t passes = 1 + kLeastDoubles / size;
  Context context(threads);
  const LargeArray<double> storage(3 * size * threads);
  std::ranges::fill(storage.span(), 1.0);
  for ([[maybe_unused]] auto iteration : state) {
    context.parallel_for(threads, [&](int task, int) {
      lanes::with_widest_lanes([&](auto width) {
        using Pack = lanes::Pack<width(), kRegisters>;
        double* const a = &storage[3 * size * task];
        for (std::ptrdiff_t done = 0; done < passes; ++done) {
          pass(Pack{}, a, a + size, a + 2 * size, size / Pack::kSize);
          benchmark::ClobberMemory();
        }
      });
    });
  }
  report_bytes(state, 8.0 * doubles * static_cast<double>(size * passes * threads));
}

// McCalpin's a = b + 3 c. His count leaves out the fetch of a, and so is three quarters of this.
void limit_triad(benchmark::State& state) {
  measure_stream(
      state, 4,
      []<class Pack>(Pack, double* a, const double* b, const double* c, std::ptrdiff_t packs) {
        for (std::ptrdiff_t i = 0; i < packs; ++i) {
          (Pack::load(b, i) + Pack::load(c, i) * 3).store(a, i);
        }
      });
}

// The limit for solves and products, which write next to nothing.
void limit_read(benchmark::State& state) {
  measure_stream(state, 3,
                 []<class Pack>(Pack sum, const double* a, const double* b, const double* c,
                                std::ptrdiff_t packs) {
                   for (std::ptrdiff_t i = 0; i < packs; ++i) {
                     sum = sum + (Pack::load(a, i) + Pack::load(b, i) * Pack::load(c, i));
                   }
                   benchmark::DoNotOptimize(sum.sum());
                 });
}

// Each thread has a product of its own.
void limit_dgemm(benchmark::State& state) {
  const int order = static_cast<int>(state.range(0));
  const int threads = static_cast<int>(state.range(1));
  Context context(threads);
  const std::vector<double> factor(static_cast<std::size_t>(order) * order, 0.5);
  std::vector<std::vector<double>> products(threads, factor);
  for ([[maybe_unused]] auto iteration : state) {
    context.parallel_for(threads, [&](int task, int) {
      context.blas().gemm(Blas::Op::none, Blas::Op::transpose, order, order, order, 1,
                          factor.data(), order, factor.data(), order, 1, products[task].data(),
                          order);
    });
  }
  report_flops(state, 2.0 * order * order * order * threads);
}

// The sizes are for the second-level cache, the third, and memory.
void footprints(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{256, 4096, 524288}, {1, 2}})
      ->ArgNames({"kilobytes", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK(limit_triad)->Apply(footprints);
BENCHMARK(limit_read)->Apply(footprints);
BENCHMARK(limit_dgemm)
    ->ArgsProduct({{1536}, {1, 2}})
    ->ArgNames({"order", "threads"})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sluice
