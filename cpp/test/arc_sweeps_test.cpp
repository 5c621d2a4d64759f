#include "sluice/arc_sweeps.hpp"

#include <gtest/gtest.h>

#include <tuple>

#include "test_networks.hpp"

namespace sluice {
namespace {

using Vector = std::vector<double>;

// The parameters are the threads, and whether the costs are linear. There are arcs enough for three
// threads, in uneven blocks of which one is empty.
class ArcSweepsTest : public testing::TestWithParam<std::tuple<int, bool>> {
 protected:
  ArcSweepsTest() {
    sweeps.place(network.tail, network.head, network.link, network.weight, cost,
                 linear ? Vector() : quadratic);
  }

  // The arc's entry of A' y.
  [[nodiscard]] double worth(int arc) const {
    const int link = network.link[arc];
    return y[network.tail[arc]] - y[network.head[arc]] +
           (link < 0 ? 0 : network.weight[arc] * y[network.nodes() + link]);
  }

  // The rows, which started as y, must have lost A flow.
  void expect_rows(const Vector& flow) const {
    Vector expected = y;
    for (int arc = 0; arc < arcs; ++arc) {
      expected[network.tail[arc]] -= flow[arc];
      expected[network.head[arc]] += flow[arc];
      if (network.link[arc] >= 0) {
        expected[network.nodes() + network.link[arc]] -= network.weight[arc] * flow[arc];
      }
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
      ASSERT_NEAR(rows[row], expected[row], 1e-9) << "at row " << row;
    }
  }

  const bool linear = std::get<1>(GetParam());
  std::mt19937 random{1};
  Context context{std::get<0>(GetParam())};
  const test::Network network = test::Network(13)
                                    .add_family(random, 1, 200, 15'000)
                                    .add_family(random, 1, 3, 0)
                                    .add_family(random, 9, 40, 1500, 0.05);
  const int arcs = network.arcs();
  ArcSweeps sweeps{context, network.arc_start, network.nodes(), network.links, linear};
  const Vector cost = test::uniform(random, arcs, -1, 1);
  const Vector quadratic = linear ? Vector(arcs) : test::uniform(random, arcs, 0, 1);
  const Vector x = test::uniform(random, arcs, 0.5, 2);
  const Vector y = test::uniform(random, network.nodes() + network.links, -1, 1);
  Vector rows = y;
};

INSTANTIATE_TEST_SUITE_P(ThreadsAndCosts, ArcSweepsTest,
                         testing::Combine(testing::Values(1, 3), testing::Bool()));

TEST_P(ArcSweepsTest, EvaluatesTheCostTheRowsAndTheReducedCosts) {
  Vector reduced(arcs);
  const double found = sweeps.evaluate(x, y, rows, reduced);
  double objective = 0;
  for (int arc = 0; arc < arcs; ++arc) {
    objective += cost[arc] * x[arc] + quadratic[arc] * x[arc] * x[arc] / 2;
    ASSERT_NEAR(reduced[arc], cost[arc] + quadratic[arc] * x[arc] - worth(arc), 1e-13);
  }
  EXPECT_NEAR(found, objective, 1e-8);
  expect_rows(x);
}

TEST_P(ArcSweepsTest, APushAndAPullSendTheScaledForceAndWorth) {
  Vector scaling(arcs);
  Vector dx(arcs, 7);
  sweeps.invert(x, scaling);
  sweeps.push(scaling, cost, dx, rows);
  expect_rows(dx);
  sweeps.pull(scaling, y, dx, rows);
  expect_rows(dx);
  for (int arc = 0; arc < arcs; ++arc) {
    ASSERT_NEAR(dx[arc], (cost[arc] + worth(arc)) / (x[arc] + quadratic[arc]), 1e-10);
  }
}

}  // namespace
}  // namespace sluice
