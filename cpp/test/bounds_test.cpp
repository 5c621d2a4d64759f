#include "sluice/bounds.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "test_networks.hpp"

namespace sluice {
namespace {

using Vector = std::vector<double>;
using Losses = std::array<double, Bounds::kParts + 1>;

constexpr double kInfinity = std::numeric_limits<double>::infinity();

// One bound, which the tests follow by the formulas of the contract.
struct Bound {
  int variable;
  double sign;
  double s;
  double z;
  double dz = 0;
  double aim = 0;
};

// The parameter is the number of variables. Some bounds are absent and some have no barrier, and
// the last thousands have no upper ones.
class BoundsTest : public testing::TestWithParam<int> {
 protected:
  BoundsTest() {
    std::array slack{Vector(variables, kInfinity), Vector(variables, kInfinity)};
    std::array dual{Vector(variables), Vector(variables)};
    std::uniform_real_distribution positive(0.5, 2.0);
    for (int j = 0; j < variables; ++j) {
      for (int side = 0; side < (j < 3000 ? 2 : 1); ++side) {
        if ((j + side) % 5 != 1) {
          slack[side][j] = positive(random);
          dual[side][j] = j % 7 == 3 ? 0 : positive(random);
          listed.push_back({j, 1.0 - 2 * side, slack[side][j], dual[side][j]});
        }
      }
    }
    bounds.place(slack[0], dual[0], slack[1], dual[1]);
  }

  static void expect_near(std::span<const double> found, std::span<const double> expected) {
    for (std::size_t i = 0; i < found.size(); ++i) {
      ASSERT_NEAR(found[i], expected[i], 1e-11) << "at entry " << i;
    }
  }

  void expect_products(double primal_step, double dual_step) {
    double sum = 0;
    for (const Bound& b : listed) {
      sum += (b.s + primal_step * b.sign * dx[b.variable]) * (b.z + dual_step * b.dz);
    }
    EXPECT_NEAR(bounds.products(primal_step, dual_step), sum, 1e-11 * variables);
  }

  // Takes aim(bound, ds).
  template <class Aim>
  void expect_force(Aim aim) {
    Vector expected(variables);
    std::ranges::transform(cost, expected.begin(), [](double value) { return -value; });
    for (Bound& b : listed) {
      b.aim = b.z > 0 ? aim(b, b.sign * dx[b.variable]) : 0;
      expected[b.variable] += b.sign * b.aim;
    }
    expect_near(force, expected);
  }

  void probe_and_blend(double primal_weight, double dual_weight) {
    const Vector trial = test::uniform(random, variables, -1, 1);
    Losses primal{};
    Losses dual{};
    for (Bound& b : listed) {
      const double ds = b.sign * trial[b.variable];
      const double dz = b.aim - b.z - b.z / b.s * ds;
      for (int part = 0; part <= Bounds::kParts; ++part) {
        const double weight = 1.0 * part / Bounds::kParts;
        primal[part] =
            std::max(primal[part], -std::lerp(b.sign * dx[b.variable], ds, weight) / b.s);
        dual[part] = std::max(dual[part], b.z > 0 ? -std::lerp(b.dz, dz, weight) / b.z : 0);
      }
      b.dz = std::lerp(b.dz, dz, dual_weight);
    }
    for (int j = 0; j < variables; ++j) {
      dx[j] = std::lerp(dx[j], trial[j], primal_weight);
    }
    Losses primal_found{};
    Losses dual_found{};
    bounds.probe(trial, primal_found, dual_found);
    bounds.blend(trial, primal_weight, dual_weight);
    expect_near(primal_found, primal);
    expect_near(dual_found, dual);
    expect_products(0.3, 0.7);
  }

  const int variables = GetParam();
  std::mt19937 random{1};
  Context context{2};
  Bounds bounds{context, variables};
  std::vector<Bound> listed;
  const Vector cost = test::uniform(random, variables, -1, 1);
  Vector dx = Vector(variables);
  Vector force = Vector(variables);
};

// None, less than a register, and several tasks with a ragged end.
INSTANTIATE_TEST_SUITE_P(Sizes, BoundsTest, testing::Values(0, 3, 17'003));

TEST_P(BoundsTest, ThePointHasTheSumsOfItsBounds) {
  bounds.lift(0.25);
  double gain = 0;
  Vector curvature(variables);
  for (Bound& b : listed) {
    if (b.sign > 0 && b.variable % 11 == 0) {
      EXPECT_EQ(bounds.lower_slack(b.variable), b.s);
      bounds.set_lower_dual(b.variable, 3);
      b.z = 3;
    } else if (b.z > 0) {
      b.z += 0.25 / b.s;
    }
    gain += b.s * std::max(0.0, b.sign * cost[b.variable]);
    curvature[b.variable] += b.z / b.s;
  }
  Vector found(variables, -1);
  bounds.find_curvature(found);
  expect_near(found, curvature);
  expect_products(0, 0);
  EXPECT_NEAR(bounds.gain(cost), gain, 1e-11 * variables);
}

TEST_P(BoundsTest, APredictorACorrectorAndABandMakeOneStep) {
  bounds.aim_at(0, 0, cost, force);
  expect_force([](const Bound&, double) { return 0.0; });
  probe_and_blend(1, 1);

  bounds.aim_at(0.2, 0.5, cost, force);
  expect_force([](const Bound& b, double ds) { return (0.2 - 0.5 * ds * b.dz) / b.s; });
  probe_and_blend(0.25, 0.625);

  bounds.aim_at_band(0.4, 0.9, 0.3, 0.2, cost, force);
  expect_force([](const Bound& b, double ds) {
    const double reached = (b.s + 0.3 * ds) * (b.z + 0.2 * b.dz);
    const double pull = std::max(std::clamp(reached, 0.4, 0.9) - reached, -0.9);
    return b.dz + b.z + (b.z * ds + pull) / b.s;
  });
  probe_and_blend(0, 0.5);

  Vector x(variables);
  bounds.move(0.125, 0.0625, x);
  for (Bound& b : listed) {
    b.s += 0.125 * b.sign * dx[b.variable];
    b.z += 0.0625 * b.dz;
  }
  expect_products(0, 0);
  std::ranges::transform(x, x.begin(), [](double value) { return 8 * value; });
  expect_near(x, dx);
}

}  // namespace
}  // namespace sluice
