#include <benchmark/benchmark.h>

#include <exception>
#include <iostream>

#include "sluice/blas.hpp"
#include "sluice/simd.hpp"
#include "test_blas.hpp"

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
    return 1;
  }
  try {
    sluice::load_test_blas();
    benchmark::AddCustomContext("BLAS", sluice::Blas::first().file());
    benchmark::AddCustomContext("Vector level", sluice::vector_level_name(sluice::vector_level()));
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
