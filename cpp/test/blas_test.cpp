#include "sluice/blas.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <iterator>
#include <stdexcept>
#include <vector>

namespace sluice::blas {
namespace {

using Values = std::vector<double>;

// [1 3 5; 2 4 6] and [2 0; 1 4]. The 99 lies in the triangle that is never read.
const Values kWide{1, 2, 3, 4, 5, 6};
const Values kLower{2, 1, 99, 4};

TEST(Blas, ReportsTheFileThatWasAskedFor) {
  EXPECT_TRUE(std::filesystem::equivalent(library_file(), SLUICE_BLAS_LIBRARY));
}

TEST(Blas, AFailedLoadKeepsTheRoutines) {
  EXPECT_THROW(load("/no/such/libblas.so"), std::runtime_error);
  Values a{9};
  EXPECT_EQ(potrf(1, a.data(), 1), 0);
  EXPECT_EQ(a, Values{3});
}

#ifdef __linux__
TEST(Blas, StartsNoThreads) {
  const std::filesystem::directory_iterator threads("/proc/self/task");
  EXPECT_EQ(std::distance(begin(threads), end(threads)), 1);
}
#endif

TEST(Blas, MultipliesWithEitherOperandTransposed) {
  Values c{1, 1, 1, 1};
  gemm(Op::none, Op::transpose, 2, 2, 3, 1, kWide.data(), 2, kWide.data(), 2, -1, c.data(), 2);
  EXPECT_EQ(c, (Values{34, 43, 43, 55}));

  Values gram(9, -1);
  syrk(Op::transpose, 3, 2, 1, kWide.data(), 2, 0, gram.data(), 3);
  EXPECT_EQ(gram, (Values{5, 11, 17, -1, 25, 39, -1, -1, 61}));

  Values y(3);
  gemv(Op::transpose, 2, 3, 2, kWide.data(), 2, kLower.data(), 0, y.data());
  EXPECT_EQ(y, (Values{8, 20, 32}));
}

TEST(Blas, SolvesWithTheLowerTriangle) {
  Values b{2, 9, 4, 6};
  trsm(Side::left, Op::none, 2, 2, 1, kLower.data(), 2, b.data(), 2);
  EXPECT_EQ(b, (Values{1, 2, 2, 1}));

  Values x{4, 8};
  trsv(Op::transpose, 2, kLower.data(), 2, x.data());
  EXPECT_EQ(x, (Values{1, 2}));
}

TEST(Blas, NamesTheFirstPivotThatIsNotPositive) {
  Values a{1, 2, 0, 1};
  EXPECT_EQ(potrf(2, a.data(), 2), 2);
}

TEST(Blas, AnEmptyProductOnlyScales) {
  Values c{3};
  gemm(Op::transpose, Op::none, 1, 1, 0, 1, kWide.data(), 0, kWide.data(), 0, 2, c.data(), 1);
  EXPECT_EQ(c, Values{6});
}

}  // namespace
}  // namespace sluice::blas
