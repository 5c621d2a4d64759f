#include "sluice/prox.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "test_networks.hpp"

namespace sluice::prox {
namespace {

using Vector = std::vector<double>;

// The sizes fall on both sides of every vector width.
class Prox : public testing::TestWithParam<int> {
 protected:
  // Maps a copy of the point, and compares each entry with expected(entry, its weight).
  template <class Map, class Expected>
  void expect_entries(Map map, Expected expected) {
    Vector x = point;
    map(x);
    for (std::size_t i = 0; i < x.size(); ++i) {
      ASSERT_NEAR(x[i], expected(point[i], weights[i]), 1e-14) << "at entry " << i;
    }
  }

  std::mt19937 random{1};
  const Vector point = test::uniform(random, GetParam(), -2, 2);
  const Vector weights = test::uniform(random, GetParam(), 0, 1);
};

INSTANTIATE_TEST_SUITE_P(Sizes, Prox, testing::Values(1, 2, 7, 8, 37));

double soft(double x, double threshold) {
  return std::copysign(std::max(0.0, std::abs(x) - threshold), x);
}

TEST_P(Prox, EntrywiseMapsFollowTheirFormulas) {
  expect_entries([&](Point x) { shrink(x, 2, {}, 0.25, 0); },
                 [](double x, double /*w*/) { return soft(x, 0.5); });
  expect_entries([&](Point x) { shrink(x, 2, weights, 0.5, 3); },
                 [](double x, double w) { return soft(x, w) / (1 + 6 * w); });
  expect_entries(
      [&](Point x) { huber(x, 1, weights, 0.5); },
      [](double x, double w) { return std::abs(x) < 0.5 + w ? x / (1 + 2 * w) : soft(x, w); });
  expect_entries([&](Point x) { hinge(x, 1, weights); },
                 [](double x, double w) { return std::max(x, std::min(1.0, x + w)); });
  expect_entries([&](Point x) { combine(x, 2, -1, weights); },
                 [](double x, double w) { return 2 * x - w; });
  expect_entries([&](Point x) { clip(x, Vector(x.size()), weights); },
                 [](double x, double w) { return std::clamp(x, 0.0, w); });
}

TEST_P(Prox, AGroupAndAMatrixOfOneRowLoseTheSameLength) {
  const double norm = std::sqrt(std::inner_product(point.begin(), point.end(), point.begin(), 0.0));
  const auto shorter = [](double x, double /*w*/) { return 0.75 * x; };
  expect_entries(
      [&](Point x) {
        shrink_groups(x, std::vector{0, 0, GetParam()}, norm / 4);
      },
      shorter);
  expect_entries(
      [&](Point x) { shrink_singular_values(Blas::first(), x, 1, GetParam(), norm / 4); }, shorter);
  expect_entries(
      [&](Point x) { shrink_singular_values(Blas::first(), x, GetParam(), 1, 2 * norm); },
      [](double /*x*/, double /*w*/) { return 0.0; });
}

TEST_P(Prox, WhatLiesAboveTheLevelIsTheTotal) {
  for (const double total : {0.0, 0.3, 100.0}) {
    const double found = level(point, true, total);
    double sum = 0;
    for (const double entry : point) {
      sum += std::max(0.0, std::abs(entry) - found);
    }
    EXPECT_NEAR(sum, total, 1e-12);
  }
}

TEST_P(Prox, TotalVariationHasItsDualWithinTheStep) {
  Vector x = point;
  total_variation(x, 0.7);
  double sum = 0;
  for (std::size_t i = 0; i + 1 < x.size(); ++i) {
    sum += x[i] - point[i];
    EXPECT_LE(std::abs(sum), 0.7 + 1e-13);
    EXPECT_NEAR(sum * (x[i + 1] - x[i]), 0.7 * std::abs(x[i + 1] - x[i]), 1e-13);
  }
  EXPECT_NEAR(sum + x.back() - point.back(), 0, 1e-13);
}

// The symmetric part has the eigenvalues 3 and -1.
TEST(Semidefinite, RemovesTheNegativeEigenvalue) {
  Vector x{1, 3, 1, 1};
  clip_eigenvalues(Blas::first(), x, 2);
  for (const double entry : x) {
    EXPECT_NEAR(entry, 1.5, 1e-14);
  }
}

}  // namespace
}  // namespace sluice::prox
