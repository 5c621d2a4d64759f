#include <gtest/gtest.h>

#include <limits>

#include "sluice/path_schur.hpp"
#include "sluice/path_shifts.hpp"
#include "test_columns.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

using Vector = std::vector<double>;

void expect_near(const Vector& x, const Vector& expected) {
  for (std::size_t i = 0; i < x.size(); ++i) {
    ASSERT_NEAR(x[i], expected[i], 1e-9) << "at entry " << i;
  }
}

void expect_planted_solution(int blocks, int links, int window, bool sparse) {
  std::mt19937 random(1);
  Context context(2);
  const test::Columns matrix(random, blocks, links, window, 4);
  const Vector curvature = test::uniform(random, matrix.columns(), 0.1, 10);
  const Vector x = test::uniform(random, matrix.columns(), -1, 1);
  const Vector y = test::uniform(random, matrix.rows(), -1, 1);
  Vector residual(y.size());
  Vector transposed(x.size());
  matrix.for_each_entry([&](int row, int column, double value) {
    residual[row] += value * x[column];
    transposed[column] += value * y[row];
  });
  Vector force(x.size());
  for (std::size_t j = 0; j < x.size(); ++j) {
    force[j] = curvature[j] * x[j] - transposed[j];
  }

  auto schur = matrix.open<PathSchur>(context);
  Vector dx(x.size());
  Vector dy(y.size());
  schur.factorize(curvature);
  schur.solve(force, residual, Vector(y.size()), dx, dy);
  schur.subtract_products(x, y, residual, transposed);

  EXPECT_EQ(schur.is_sparse(), sparse);
  expect_near(dx, x);
  expect_near(dy, y);
  expect_near(residual, Vector(y.size()));
  expect_near(transposed, Vector(x.size()));
}

TEST(PathSchurTest, SolvesASmallSystem) { expect_planted_solution(5, 3, 3, false); }

TEST(PathSchurTest, FactorizesDenselyWhereBlocksSpanAllLinks) {
  expect_planted_solution(4000, 420, 420, false);
}

TEST(PathSchurTest, FactorizesSparselyWhereBlocksAreLocal) {
  expect_planted_solution(1000, 1500, 5, true);
}

// Three parallel links whose prices are 1, 2 and 4 times their flows share a demand of 7.
TEST(PathShiftsTest, ReachesTheEquilibriumOfParallelLinks) {
  Context context(1);
  PathShifts shifts(context, std::vector{0, 3}, std::vector{0, 1, 2, 3}, std::vector{0, 1, 2},
                    Vector{1, 1, 1}, 3);
  Vector flow{0, 0, 7};
  Vector pressure{0, 0, 28};
  for (int sweep = 0; sweep < 100; ++sweep) {
    shifts.sweep(Vector(3), Vector{1, 2, 4}, std::numeric_limits<double>::infinity(), flow,
                 pressure);
  }
  expect_near(flow, {4, 2, 1});
  expect_near(pressure, {4, 4, 4});
}

}  // namespace
}  // namespace sluice
