// The BLAS on which tests and benchmarks run.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>

#include "sluice/blas.hpp"

namespace sluice {

// That of the environment's SLUICE_BLAS_LIBRARY, or else of the build.
inline std::string test_blas_file() {
  const char* chosen = std::getenv("SLUICE_BLAS_LIBRARY");
  return chosen == nullptr ? SLUICE_BLAS_LIBRARY : chosen;
}

// Loads it as the bindings do: after the runtimes that lie beside it.
inline void load_test_blas() {
  const std::filesystem::path folder = std::filesystem::path(test_blas_file()).parent_path();
  for (const char* runtime :
       {"libquadmath.so.0", "libgfortran.so.5", "libiomp5.so", "libiomp5md.dll"}) {
    if (std::filesystem::exists(folder / runtime)) {
      Blas::preload((folder / runtime).string());
    }
  }
  Blas::load(test_blas_file());
}

}  // namespace sluice
