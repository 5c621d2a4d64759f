#include "sluice/sparse_cholesky.hpp"

#include <gtest/gtest.h>

#include <chrono>
#include <cmath>
#include <stdexcept>
#include <thread>

#include "test_graphs.hpp"

namespace sluice {
namespace {

using test::ShiftedLaplacian;

std::vector<double> planted_solution(int order) {
  std::vector<double> x(order);
  for (int i = 0; i < order; ++i) {
    x[i] = std::sin(i);
  }
  return x;
}

std::vector<double> solve_planted(const ShiftedLaplacian& matrix, Ordering ordering, int threads) {
  Context context(threads);
  SparseCholesky cholesky(context, matrix.order, matrix.rows, matrix.columns, ordering);
  EXPECT_EQ(cholesky.factorize(matrix.values, 1e-12), 0);
  std::vector<double> x = matrix.times(planted_solution(matrix.order));
  cholesky.solve(x);
  return x;
}

void expect_near(const std::vector<double>& x, const std::vector<double>& expected) {
  for (std::size_t i = 0; i < x.size(); ++i) {
    ASSERT_NEAR(x[i], expected[i], 1e-10) << "at unknown " << i;
  }
}

TEST(SparseCholesky, RecoversPlantedSolutionsOnRandomGraphs) {
  std::seed_seq seed{5};
  std::mt19937 random(seed);
  for (const int order : {0, 1, 2, 17, 150, 600}) {
    for (const int edges_per_node : {0, 1, 2, 3, 20}) {
      const ShiftedLaplacian matrix(
          test::random_graph(random, order, order * edges_per_node, edges_per_node % 2), 1);
      expect_near(solve_planted(matrix, Ordering::automatic, 2), planted_solution(order));
    }
  }
}

TEST(SparseCholesky, SolvesQuasiDefiniteSystems) {
  ShiftedLaplacian matrix(test::grid_graph(14, 14, 14), 1);
  const int positives = matrix.order / 2 + 7;
  for (std::size_t k = 0; k < matrix.values.size(); ++k) {
    if (matrix.rows[k] >= positives && matrix.columns[k] >= positives) {
      matrix.values[k] = -matrix.values[k];
    }
  }
  Context context(2);
  SparseCholesky cholesky(context, matrix.order, matrix.rows, matrix.columns, Ordering::automatic,
                          1, matrix.order - positives);
  EXPECT_EQ(cholesky.factorize(matrix.values, 1e-12), 0);
  std::vector<double> x = matrix.times(planted_solution(matrix.order));
  cholesky.solve(x);
  expect_near(x, planted_solution(matrix.order));
}

TEST(SparseCholesky, BitsDoNotDependOnThreads) {
  for (const Pattern& graph : {test::grid_graph(18, 18, 18), test::grid_graph(4000, 3)}) {
    const ShiftedLaplacian matrix(graph, 1);
    const std::vector<double> serial = solve_planted(matrix, Ordering::minimum_degree, 1);
    expect_near(serial, planted_solution(matrix.order));
    EXPECT_EQ(solve_planted(matrix, Ordering::minimum_degree, 2), serial);
    EXPECT_EQ(solve_planted(matrix, Ordering::minimum_degree, 7), serial);
  }
}

TEST(SparseCholesky, GroundsASingularLaplacianAndForgetsItAtTheNextMatrix) {
  const Pattern graph = test::grid_graph(10, 10, 10);
  const ShiftedLaplacian singular(graph, 0);
  Context context(2);
  SparseCholesky cholesky(context, singular.order, singular.rows, singular.columns,
                          Ordering::nested_dissection);
  ASSERT_EQ(cholesky.factorize(singular.values, 1e-10), 1);
  std::vector<double> expected = planted_solution(singular.order);
  const double ground = expected[cholesky.replaced_pivots().front()];
  for (double& potential : expected) {
    potential -= ground;
  }
  std::vector<double> x = singular.times(expected);
  cholesky.solve(x);
  expect_near(x, expected);

  EXPECT_EQ(cholesky.factorize(ShiftedLaplacian(graph, 1).values, 1e-10), 0);
  EXPECT_TRUE(cholesky.replaced_pivots().empty());
}

TEST(SparseCholesky, CanBeCancelledAtAnyMomentAndRunAgain) {
  const ShiftedLaplacian matrix(test::grid_graph(14, 14, 14), 1);
  Context context(3);
  SparseCholesky cholesky(context, matrix.order, matrix.rows, matrix.columns, Ordering::automatic);
  const auto factorize_for_ever = [&] {
    while (cholesky.factorize(matrix.values, 0) == 0) {
    }
  };
  std::vector<double> x = matrix.times(planted_solution(matrix.order));
  for (int delay = 0; delay < 12; ++delay) {
    std::thread canceller([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(delay));
      context.cancel();
    });
    EXPECT_THROW(factorize_for_ever(), Cancelled);
    canceller.join();
    context.resume();
    EXPECT_THROW(cholesky.solve(x), std::logic_error);
  }
  EXPECT_EQ(cholesky.factorize(matrix.values, 0), 0);
  cholesky.solve(x);
  expect_near(x, planted_solution(matrix.order));
}

TEST(SparseCholesky, RejectsWrongLengths) {
  Context context(1);
  const std::vector<int> diagonal{0, 1};
  SparseCholesky cholesky(context, 2, diagonal, diagonal, Ordering::automatic);
  std::vector<double> three(3, 1);
  EXPECT_THROW(cholesky.factorize(three, 0), std::invalid_argument);
  EXPECT_THROW(cholesky.solve(three), std::invalid_argument);
}

}  // namespace
}  // namespace sluice
