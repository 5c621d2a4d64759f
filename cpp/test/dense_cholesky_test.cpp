#include "sluice/dense_cholesky.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <random>
#include <stdexcept>
#include <vector>

#include "sluice/blas.hpp"

namespace sluice {
namespace {

using Values = std::vector<double>;

constexpr double kUnused = -777;

std::size_t at(int row, int column, int stride) {
  return row + static_cast<std::size_t>(column) * stride;
}

Values random_values(std::size_t count) {
  std::mt19937_64 random(count);
  std::uniform_real_distribution<double> entry(-1, 1);
  Values values(count);
  std::generate(values.begin(), values.end(), [&] { return entry(random); });
  return values;
}

// Diagonally dominant in the lower triangle, and kUnused everywhere else.
Values definite_matrix(int order, int stride) {
  Values a = random_values(at(0, order, stride));
  for (int j = 0; j < order; ++j) {
    std::fill_n(&a[at(0, j, stride)], j, kUnused);
    std::fill_n(a.data() + at(order, j, stride), stride - order, kUnused);
    a[at(j, j, stride)] = order;
  }
  return a;
}

Values lapack_solution(int order, Values a, Values x) {
  EXPECT_EQ(Blas::first().potrf(order, a.data(), order), 0);
  Blas::first().trsv(Blas::Op::none, order, a.data(), order, x.data());
  Blas::first().trsv(Blas::Op::transpose, order, a.data(), order, x.data());
  return x;
}

void expect_close(const Values& actual, const Values& expected) {
  ASSERT_EQ(actual.size(), expected.size());
  for (std::size_t i = 0; i < actual.size(); ++i) {
    ASSERT_NEAR(actual[i], expected[i], 1e-12) << "at " << i;
  }
}

class DenseCholeskyOfOrder : public testing::TestWithParam<int> {};
INSTANTIATE_TEST_SUITE_P(AroundTileEdges, DenseCholeskyOfOrder,
                         testing::Values(0, 1, 2, 17, 64, 65, 200, 768, 769, 1301));

TEST_P(DenseCholeskyOfOrder, MatchesLapackAndLeavesTheUpperTriangle) {
  const int order = GetParam();
  Context context(3);
  const Values a = definite_matrix(order, order);
  Values factor = a;
  Values expected = a;
  EXPECT_EQ(dense_cholesky(context, order, factor, Values(order)), 0);
  ASSERT_EQ(Blas::first().potrf(order, expected.data(), order), 0);
  expect_close(factor, expected);

  Values x = random_values(order);
  dense_cholesky_solve(context, order, factor, x);
  expect_close(x, lapack_solution(order, a, random_values(order)));
}

TEST_P(DenseCholeskyOfOrder, GivesTheSameBitsOnAnyNumberOfThreads) {
  const int order = GetParam();
  const auto solve_on = [order](int threads) {
    Context context(threads);
    Values factor = definite_matrix(order, order);
    Values x = random_values(order);
    dense_cholesky(context, order, factor, Values(order));
    dense_cholesky_solve(context, order, factor, x);
    return x;
  };
  EXPECT_EQ(solve_on(1), solve_on(4));
}

TEST_P(DenseCholeskyOfOrder, SolvesAsIfRowsWithBadPivotsWereAbsent) {
  const int order = GetParam();
  Values a = definite_matrix(order, order);
  Values x = random_values(order);
  Values floors(order);
  Values reduced = a;
  Values reduced_rhs = x;
  int spoiled = 0;
  for (int j = 0; j < order; j += 21, ++spoiled) {
    if (spoiled % 3 == 0) {
      floors[j] = order;
    } else if (spoiled % 3 == 1) {
      a[at(j, j, order)] = -1;
    } else {
      a[at(j, 1, order)] = a[at(j, j - 1, order)] = std::numeric_limits<double>::quiet_NaN();
    }
    for (int i = 0; i < order; ++i) {
      reduced[at(i, j, order)] = reduced[at(j, i, order)] = i == j ? 1 : 0;
    }
    reduced_rhs[j] = 0;
  }

  Context context(2);
  EXPECT_EQ(dense_cholesky(context, order, a, floors), spoiled);
  dense_cholesky_solve(context, order, a, x);
  expect_close(x, lapack_solution(order, reduced, reduced_rhs));
}

TEST(FactorizePanel, GivesTheLeadingColumnsOfTheWholeFactor) {
  constexpr int kRows = 150;
  constexpr int kStride = 157;
  for (const int columns : {1, 3, 7, 40, kRows}) {
    Values panel = definite_matrix(kRows, kStride);
    Values expected = panel;
    ASSERT_EQ(Blas::first().potrf(kRows, expected.data(), kStride), 0);
    panel.resize(at(0, columns, kStride));
    expected.resize(panel.size());
    EXPECT_EQ(factorize_panel(Blas::first(), kRows, columns, panel.data(), kStride,
                              Values(columns).data()),
              0);
    expect_close(panel, expected);
  }
}

TEST(DenseCholesky, StopsWhenCancelled) {
  Context context(2);
  Values a = definite_matrix(100, 100);
  context.cancel();
  EXPECT_THROW(dense_cholesky(context, 100, a, Values(100)), Cancelled);
}

TEST(DenseCholesky, RejectsShortSpans) {
  Context context(1);
  Values a(8);
  EXPECT_THROW(dense_cholesky(context, 3, a, Values(3)), std::invalid_argument);
  EXPECT_THROW(dense_cholesky_solve(context, 3, Values(8), a), std::invalid_argument);
}

}  // namespace
}  // namespace sluice
