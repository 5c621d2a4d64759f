#include <benchmark/benchmark.h>

#include <exception>
#include <iostream>

#include "sluice/blas.hpp"
#include "sluice/simd.hpp"

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
    return 1;
  }
  try {
    sluice::blas::load(SLUICE_BLAS_LIBRARY);
    benchmark::AddCustomContext("BLAS", sluice::blas::library_file());
    benchmark::AddCustomContext("Vector level", sluice::vector_level_name(sluice::vector_level()));
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
