#include "sluice/simd.hpp"

#include <gtest/gtest.h>

#include <stdexcept>

namespace sluice {
namespace {

TEST(VectorLevel, ACeilingLowersTheLevel) {
  EXPECT_EQ(lower_vector_level(VectorLevel::avx512, ""), VectorLevel::avx512);
  EXPECT_EQ(lower_vector_level(VectorLevel::avx512, "avx2"), VectorLevel::avx2);
  EXPECT_EQ(lower_vector_level(VectorLevel::neon, "baseline"), VectorLevel::baseline);
}

TEST(VectorLevel, ACeilingNeverSelectsInstructionsThatTheMachineLacks) {
  EXPECT_EQ(lower_vector_level(VectorLevel::avx2, "avx512"), VectorLevel::avx2);
  EXPECT_EQ(lower_vector_level(VectorLevel::neon, "avx2"), VectorLevel::neon);
  EXPECT_EQ(lower_vector_level(VectorLevel::avx2, "neon"), VectorLevel::baseline);
  EXPECT_LE(vector_level(), detected_vector_level());
}

TEST(VectorLevel, AnUnknownNameIsReportedWithTheChoices) {
  try {
    lower_vector_level(VectorLevel::avx2, "sse9");
    FAIL() << "the name was accepted";
  } catch (const std::invalid_argument& error) {
    EXPECT_STREQ(error.what(),
                 "SLUICE_VECTOR_LEVEL is 'sse9', but must be baseline, neon, avx2 or avx512");
  }
}

}  // namespace
}  // namespace sluice
