// The rates that set a kernel beside the machine's limits, which limits_benchmark.cpp measures.
#pragma once

#include <benchmark/benchmark.h>

namespace sluice {

// Takes the bytes of one iteration. What is read counts once. What is written counts twice, whether
// or not it is read too, since the cache fetches a line before it changes it.
inline void report_bytes(benchmark::State& state, double bytes) {
  state.counters["bytes"] = {bytes, benchmark::Counter::kIsIterationInvariantRate};
}

// Takes the operations of one iteration. A product and a sum are two, and those on stored zeros
// count for nothing.
inline void report_flops(benchmark::State& state, double flops) {
  state.counters["flops"] = {flops, benchmark::Counter::kIsIterationInvariantRate};
}

}  // namespace sluice
