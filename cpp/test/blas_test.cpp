#include "sluice/blas.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

#include "test_blas.hpp"

namespace sluice {
namespace {

using Values = std::vector<double>;
using Op = Blas::Op;
using Side = Blas::Side;

// [1 3 5; 2 4 6] and [2 0; 1 4]. The 99 lies in the triangle that is never read.
const Values kWide{1, 2, 3, 4, 5, 6};
const Values kLower{2, 1, 99, 4};

TEST(Blas, ReportsTheFileThatWasAskedFor) {
  EXPECT_TRUE(std::filesystem::equivalent(Blas::first().file(), test_blas_file()));
}

std::string failure_of(const std::string& path) {
  try {
    Blas::load(path);
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "";
}

TEST(Blas, AFileThatIsNotThereIsNamed) {
  EXPECT_NE(failure_of("/no/such/library").find("library"), std::string::npos);
}

TEST(Blas, AMissingOrWrongRoutineFailsAtLoadAndNotInASolve) {
  EXPECT_TRUE(failure_of(SLUICE_INCOMPLETE_BLAS).ends_with("has no routine dgesdd_"));
  EXPECT_TRUE(failure_of(SLUICE_WRONG_BLAS).ends_with("gives wrong results on a 2 by 2 test"));
}

#ifdef __linux__
TEST(Blas, StartsNoThreads) {
  constexpr int kOrder = 400;  // Large enough that any BLAS would share the work.
  const Values a(std::size_t{kOrder} * kOrder, 1);
  Values c(a.size());
  Blas::first().syrk(Op::none, kOrder, kOrder, 1, a.data(), kOrder, 0, c.data(), kOrder);
  EXPECT_EQ(c[0], kOrder);
  const std::filesystem::directory_iterator threads("/proc/self/task");
  EXPECT_EQ(std::distance(begin(threads), end(threads)), 1);
}
#endif

TEST(Blas, MultipliesWithEitherOperandTransposed) {
  Values c{1, 1, 1, 1};
  Blas::first().gemm(Op::none, Op::transpose, 2, 2, 3, 1, kWide.data(), 2, kWide.data(), 2, -1,
                     c.data(), 2);
  EXPECT_EQ(c, (Values{34, 43, 43, 55}));

  Values gram(9, -1);
  Blas::first().syrk(Op::transpose, 3, 2, 1, kWide.data(), 2, 0, gram.data(), 3);
  EXPECT_EQ(gram, (Values{5, 11, 17, -1, 25, 39, -1, -1, 61}));

  Values y(3);
  Blas::first().gemv(Op::transpose, 2, 3, 2, kWide.data(), 2, kLower.data(), 0, y.data());
  EXPECT_EQ(y, (Values{8, 20, 32}));
}

TEST(Blas, SolvesWithTheLowerTriangle) {
  Values b{2, 9, 4, 6};
  Blas::first().trsm(Side::left, Op::none, 2, 2, 1, kLower.data(), 2, b.data(), 2);
  EXPECT_EQ(b, (Values{1, 2, 2, 1}));

  Values x{4, 8};
  Blas::first().trsv(Op::transpose, 2, kLower.data(), 2, x.data());
  EXPECT_EQ(x, (Values{1, 2}));
}

TEST(Blas, NamesTheFirstPivotThatIsNotPositive) {
  Values a{1, 2, 0, 1};
  EXPECT_EQ(Blas::first().potrf(2, a.data(), 2), 2);
}

TEST(Blas, AnEmptyProductOnlyScales) {
  Values c{3};
  Blas::first().gemm(Op::transpose, Op::none, 1, 1, 0, 1, kWide.data(), 0, kWide.data(), 0, 2,
                     c.data(), 1);
  EXPECT_EQ(c, Values{6});
}

}  // namespace
}  // namespace sluice
