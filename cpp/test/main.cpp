#include <gtest/gtest.h>

#include <exception>
#include <iostream>

#include "sluice/blas.hpp"
#include "sluice/simd.hpp"
#include "test_blas.hpp"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  try {
    sluice::load_test_blas();
    const char* level = sluice::vector_level_name(sluice::vector_level());
    std::cout << "BLAS: " << sluice::Blas::first().file() << "\nVector level: " << level << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return RUN_ALL_TESTS();
}
