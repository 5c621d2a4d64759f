#include "sluice/network_schur.hpp"

#include <gtest/gtest.h>

#include <limits>

#include "test_networks.hpp"

namespace sluice {
namespace {

using test::Network;
using Vector = std::vector<double>;

void expect_near(const Vector& x, const Vector& expected) {
  for (std::size_t i = 0; i < x.size(); ++i) {
    ASSERT_NEAR(x[i], expected[i], 1e-9) << "at entry " << i;
  }
}

Vector unit(int size, int index) {
  Vector x(size);
  x[index] = 1;
  return x;
}

// The parameter is the number of threads, which decides the widths of the groups.
class NetworkSchurTest : public testing::TestWithParam<int> {
 protected:
  // Like blocks; unlike ones; empty ones; a lone dense one; no blocks; no links.
  std::vector<Network> networks() {
    return {Network(40).add_family(random, 15, 12, 90),
            Network(25)
                .add_family(random, 7, 16, 50, 0.1)
                .add_family(random, 2, 0, 0)
                .add_family(random, 3, 30, 25)
                .add_family(random, 1, 3, 0),
            Network(70).add_family(random, 1, 110, 1500), Network(3),
            Network(0).add_family(random, 3, 10, 20)};
  }

  // Calls body(network, scaling, schur) on each network, factorized.
  template <class Body>
  void for_each_network(Body body) {
    for (const Network& network : networks()) {
      SCOPED_TRACE(testing::Message() << network.links << " links");
      Vector scaling = test::uniform(random, network.arcs() + network.links, 0.1, 2);
      NetworkSchur schur(context, network.blocks());
      schur.factorize(scaling);
      body(network, scaling, schur);
    }
  }

  static void expect_inverts(NetworkSchur& schur, const std::vector<Vector>& matrix) {
    const int links = static_cast<int>(matrix.size());
    Vector result(links);
    for (int link = 0; link < links; ++link) {
      schur.precondition(matrix[link], result);
      expect_near(result, unit(links, link));
    }
  }

  std::mt19937 random{1};
  Context context{GetParam()};
};

TEST_P(NetworkSchurTest, MultipliesAsTheDenseComplementDoes) {
  for_each_network([](const Network& network, const Vector& scaling, NetworkSchur& schur) {
    const auto dense = network.dense_schur(scaling);
    Vector product(network.links);
    for (int link = 0; link < network.links; ++link) {
      schur.multiply(unit(network.links, link), product);
      expect_near(product, dense[link]);
    }
  });
}

TEST_P(NetworkSchurTest, TheExactPartInvertsItsDenseDefinition) {
  for_each_network([](const Network& network, const Vector& scaling, NetworkSchur& schur) {
    for (const double threshold : {4.0, 0.0, 100.0, 1.0}) {
      schur.use_exact_part(Vector(network.links, threshold));
      expect_inverts(schur, network.dense_schur(scaling, threshold));
    }
  });
}

TEST_P(NetworkSchurTest, ALongSeriesInvertsTheComplement) {
  for_each_network([&](const Network& network, const Vector&, NetworkSchur& schur) {
    const Vector x = test::uniform(random, network.links, -1, 1);
    Vector product(x.size());
    Vector result(x.size());
    schur.multiply(x, product);
    schur.use_series(600);
    schur.precondition(product, result);
    expect_near(result, x);
  });
}

TEST_P(NetworkSchurTest, SolvesTheNormalEquationsWithoutTheLinksLeftOut) {
  for_each_network([&](const Network& network, Vector& scaling, NetworkSchur& schur) {
    Vector planted = test::uniform(random, network.nodes() + network.links, -1, 1);
    for (int link = 0; link < network.links; ++link) {
      if (link % 8 != 1) {  // So few are kept that they reach only a part of the factor.
        scaling[network.arcs() + link] = std::numeric_limits<double>::infinity();
        planted[network.nodes() + link] = 0;
      }
    }
    const Vector rhs = network.normal_times(scaling, planted);
    Vector solution(rhs.size(), 7);
    schur.factorize(scaling);
    EXPECT_LT(schur.solve(rhs, solution, Vector(network.links, 1e-11), 100), 100);
    expect_near(network.normal_times(scaling, solution), rhs);
  });
}

TEST_P(NetworkSchurTest, WorksAgainAfterACancellation) {
  const Network network = networks().front();
  const Vector scaling = test::uniform(random, network.arcs() + network.links, 0.1, 2);
  const Vector threshold(network.links);
  NetworkSchur schur(context, network.blocks());
  schur.factorize(scaling);
  context.cancel();
  EXPECT_THROW(NetworkSchur(context, network.blocks()), Cancelled);
  EXPECT_THROW(schur.use_exact_part(threshold), Cancelled);
  EXPECT_THROW(schur.factorize(scaling), Cancelled);
  context.resume();
  schur.factorize(scaling);
  schur.use_exact_part(threshold);
  expect_inverts(schur, network.dense_schur(scaling));
}

INSTANTIATE_TEST_SUITE_P(Threads, NetworkSchurTest, testing::Values(1, 3));

}  // namespace
}  // namespace sluice
