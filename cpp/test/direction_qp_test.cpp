#include "sluice/direction_qp.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "test_cuts.hpp"

namespace sluice {
namespace {

constexpr double kWeight = 0.7;

// The conditions of Karush, Kuhn and Tucker, which suffice.
void expect_optimal(const test::Cuts& cuts) {
  std::vector<double> height(cuts.slopes.size());
  std::vector<double> top(cuts.total.size(), -1e300);
  std::vector<double> sum(cuts.total.size());
  std::vector<double> slope(cuts.dimension);
  for (std::size_t j = 0; j < height.size(); ++j) {
    height[j] = std::inner_product(cuts.direction.begin(), cuts.direction.end(),
                                   cuts.slopes[j].begin(), -cuts.offset[j]);
    top[cuts.simplex[j]] = std::max(top[cuts.simplex[j]], height[j]);
    sum[cuts.simplex[j]] += cuts.multiplier[j];
    for (int i = 0; i < cuts.dimension; ++i) {
      slope[i] += cuts.multiplier[j] * cuts.slopes[j][i];
    }
  }
  for (std::size_t j = 0; j < height.size(); ++j) {
    ASSERT_GE(cuts.multiplier[j], 0);
    ASSERT_NEAR(sum[cuts.simplex[j]], 1, 1e-12);
    ASSERT_LE(cuts.multiplier[j] * (top[cuts.simplex[j]] - height[j]), 1e-10) << "cut " << j;
  }
  for (int i = 0; i < cuts.dimension; ++i) {
    ASSERT_NEAR(cuts.direction[i], std::clamp(-slope[i] / kWeight, cuts.lower[i], cuts.upper[i]),
                1e-11);
  }
}

void drop_every_third(test::Cuts& cuts, DirectionQp& program) {
  std::vector<std::uint8_t> kept(cuts.slopes.size(), 1);
  for (std::ptrdiff_t j = std::ssize(kept) - 1; j >= 0; j -= 3) {
    kept[j] = 0;
    cuts.slopes.erase(cuts.slopes.begin() + j);
    cuts.simplex.erase(cuts.simplex.begin() + j);
    cuts.offset.erase(cuts.offset.begin() + j);
  }
  program.retain(kept);
}

// The dimensions fall on both sides of every vector width, and make the factor grow.
TEST(DirectionQp, StaysOptimalAsCutsComeAndGo) {
  std::mt19937 random(1);
  Context context(1);
  for (const int dimension : {1, 3, 8, 37, 70}) {
    for (const int simplices : {1, 5}) {
      for (const double density : {0.1, 1.0}) {
        test::Cuts cuts(dimension, simplices, dimension % 2 == 0 ? 1e9 : 0.03);
        DirectionQp program(context, dimension, simplices);
        for (int round = 0; round < 4; ++round) {
          for (int added = 0; added < dimension + 5; ++added) {
            cuts.append(random, density, 0.01 * round);
          }
          cuts.solve(program, kWeight);
          ASSERT_NO_FATAL_FAILURE(expect_optimal(cuts)) << dimension << ", round " << round;
          drop_every_third(cuts, program);
        }
      }
    }
  }
}

TEST(DirectionQp, TakesNoStepFromItsOwnSolution) {
  std::mt19937 random(2);
  Context context(1);
  test::Cuts cuts(20, 2);
  DirectionQp program(context, 20, 2);
  for (int added = 0; added < 40; ++added) {
    cuts.append(random, 1, 0.1);
  }
  EXPECT_GT(cuts.solve(program, kWeight), 10);
  EXPECT_EQ(cuts.solve(program, kWeight), 0);
}

}  // namespace
}  // namespace sluice
