#include "sluice/batch_cholesky.hpp"

#include <gtest/gtest.h>

#include <bit>
#include <numeric>
#include <stdexcept>

#include "sluice/ordering.hpp"
#include "test_graphs.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

using test::ShiftedLaplacian;

// Solves matrices that differ in scale and shift, so that a mix-up of lanes shows.
void expect_planted_solutions(const Pattern& graph, int matrices, int threads) {
  SCOPED_TRACE(testing::Message() << matrices << " of order " << graph.order());
  std::mt19937 random(2);
  Context context(threads);
  const ShiftedLaplacian shape(graph, 0);
  BatchCholesky batch(context, shape.order, shape.rows, shape.columns, matrices);
  for (int round = 1; round <= 2; ++round) {
    std::vector<double> values;
    std::vector<double> planted;
    std::vector<double> x;
    for (int index = 0; index < matrices; ++index) {
      ShiftedLaplacian matrix(graph, round + index);
      for (double& value : matrix.values) {
        value *= 1 + index;
        values.push_back(value);
      }
      const std::vector<double> own = test::uniform(random, graph.order(), -1, 1);
      std::ranges::copy(own, std::back_inserter(planted));
      std::ranges::copy(matrix.times(own), std::back_inserter(x));
    }
    EXPECT_EQ(batch.factorize(values, Pivots::guarded), 0);
    batch.solve(x);
    for (std::size_t i = 0; i < x.size(); ++i) {
      ASSERT_NEAR(x[i], planted[i], 1e-11) << "at unknown " << i;
    }
  }
}

TEST(BatchCholesky, RecoversPlantedSolutionsAtEveryWidthAndPadding) {
  std::mt19937 random(1);
  for (const int order : {0, 1, 45}) {
    const Pattern graph = test::random_graph(random, order, 4 * order);
    for (const int matrices : {1, 2, 3, 4, 5, 6, 7, 8, 9, 23}) {
      expect_planted_solutions(graph, matrices, 1);
      expect_planted_solutions(graph, matrices, 3);
    }
  }
}

TEST(BatchCholesky, RecoversPlantedSolutionsThroughWideSupernodes) {
  std::mt19937 random(1);
  for (const int matrices : {1, 9}) {
    expect_planted_solutions(test::random_graph(random, 200, 1500), matrices, 1);
    expect_planted_solutions(test::grid_graph(7, 7, 7), matrices, 1);
  }
}

TEST(BatchCholesky, DropsOnePivotInEachComponentOfEachLane) {
  // A path of four nodes, whole in the first matrix and cut in the middle in the second.
  const std::vector<int> first{0, 1, 2};
  const std::vector<int> second{1, 2, 3};
  const std::vector<double> values{-1, -1e-4, -1e4, -2, 0, -4};
  Context context(1);
  BatchCholesky batch(context, 4, first, second, 2);
  EXPECT_EQ(batch.factorize(values, Pivots::laplacian), 3);
  std::vector<double> x{1, 0, 0, -1, 1, -1, 1, -1};
  batch.solve(x);
  EXPECT_NEAR(x[0] - x[3], 1 + 1e4 + 1e-4, 1e-3);
  EXPECT_NEAR(x[4] - x[5], 0.5, 1e-14);
  EXPECT_NEAR(x[6] - x[7], 0.25, 1e-14);
}

TEST(BatchCholesky, RefusesWrongSizesAndHeedsCancellation) {
  const std::vector<int> diagonal{0, 1};
  Context context(2);
  BatchCholesky batch(context, 2, diagonal, diagonal, 3);
  std::vector<double> five(5);
  EXPECT_THROW(batch.factorize(five, Pivots::guarded), std::invalid_argument);
  EXPECT_THROW(batch.solve(five), std::invalid_argument);
  EXPECT_THROW(BatchCholesky(context, 1, diagonal, diagonal, 3), std::invalid_argument);
  context.cancel();
  EXPECT_THROW(batch.factorize(std::vector<double>(6, 1), Pivots::guarded), Cancelled);
}

TEST(LaneGroups, HoldEveryMatrixWithAtMostAQuarterOfPadding) {
  for (int threads = 1; threads <= 5; ++threads) {
    for (int matrices = 0; matrices <= 50; ++matrices) {
      const std::vector<int> sizes = lane_groups(matrices, threads);
      EXPECT_EQ(std::reduce(sizes.begin(), sizes.end()), matrices);
      for (const int size : sizes) {
        EXPECT_LE(size, widest_lanes());
        EXPECT_GE(4.0 * size, 3.0 * std::bit_ceil(static_cast<unsigned>(size)));
      }
    }
  }
}

TEST(LaneFactor, ASolveOnTheReachedPanelsAgreesWithTheFullOne) {
  const Pattern graph = test::grid_graph(12, 12);
  const ShiftedLaplacian matrix(graph, 1);
  Context context(1);
  const auto plan = std::make_shared<LanePlan>(
      analyze(graph, order(context, graph, Ordering::nested_dissection), Supernodes::exact), 2);
  LaneFactor factor(plan, 1);
  for (std::size_t k = 0; k < matrix.values.size(); ++k) {
    factor
        .values()[plan->entry(plan->position(matrix.rows[k]), plan->position(matrix.columns[k]))] =
        matrix.values[k];
  }
  factor.factorize(context, Pivots::guarded);
  std::vector<int> reached;
  std::vector<bool> marks;
  for (int column = 0; column < graph.order(); column += 7) {
    plan->reach({&column, 1}, reached, marks);
    EXPECT_LT(reached.size(), plan->panels().size());
    std::vector<double> full(graph.order());
    full[column] = 1;
    std::vector<double> part = full;
    factor.solve(full);
    factor.solve(part, reached);
    for (const int panel : reached) {
      const int position = plan->panels()[panel].first_column;
      EXPECT_NEAR(part[position], full[position], 1e-15);
    }
  }
}

}  // namespace
}  // namespace sluice
