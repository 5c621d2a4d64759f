#include "sluice/ordering.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "sluice/symbolic.hpp"
#include "test_graphs.hpp"

namespace sluice {
namespace {

constexpr std::array kOrderings{Ordering::automatic, Ordering::minimum_degree,
                                Ordering::nested_dissection};
constexpr double kEndlessReuse = 1e9;

// Also checks that the order is a permutation, since analyze throws if not.
Symbolic analyze_with(const Pattern& pattern, Ordering ordering, double factorizations = 1) {
  Context context(2);
  return analyze(pattern, order(context, pattern, ordering, factorizations), Supernodes::exact);
}

TEST(Ordering, IsAPermutationOfAnyGraph) {
  std::seed_seq seed{2};
  std::mt19937 random(seed);
  for (const int nodes : {0, 1, 2, 7, 60, 700}) {
    for (const int edges_per_node : {0, 1, 3, 40}) {
      const Pattern pattern =
          test::random_graph(random, nodes, nodes * edges_per_node, edges_per_node % 2);
      for (const Ordering ordering : kOrderings) {
        EXPECT_EQ(analyze_with(pattern, ordering, kEndlessReuse).order(), nodes);
      }
    }
  }
}

TEST(Ordering, MinimumDegreeLeavesATreeWithoutFill) {
  std::seed_seq seed{3};
  std::mt19937 random(seed);
  const int nodes = 2000;
  std::vector<int> children(nodes - 1);
  std::iota(children.begin(), children.end(), 1);
  std::vector<int> parents;
  std::ranges::transform(children, std::back_inserter(parents),
                         [&](int child) { return static_cast<int>(random() % child); });
  const Pattern tree = Pattern::from_edges(nodes, children, parents);
  EXPECT_EQ(analyze_with(tree, Ordering::minimum_degree).nonzeros, 2 * nodes - 1);
}

TEST(Ordering, ADenseRowGoesLast) {
  std::seed_seq seed{4};
  std::mt19937 random(seed);
  const Pattern pattern = test::random_graph(random, 1000, 1000, 1);
  Context context(1);
  for (const Ordering ordering : kOrderings) {
    EXPECT_EQ(order(context, pattern, ordering).back(), 0);
  }
}

// George's dissection of the k by k mesh has 31/4 k^2 log2(k) nonzeros; the 5-point grid needs less
// than half of that.
TEST(Ordering, FillOnAGridIsWithinGeorgesBound) {
  const int side = 64;
  for (const Ordering ordering : kOrderings) {
    EXPECT_LT(analyze_with(test::grid_graph(side, side), ordering).nonzeros,
              31.0 / 8 * side * side * std::log2(side));
  }
}

TEST(Ordering, DissectionWinsInThreeDimensionsAndReuseFindsIt) {
  const Pattern cube = test::grid_graph(16, 16, 16);
  const double dissected = analyze_with(cube, Ordering::nested_dissection).flops;
  EXPECT_LT(dissected, 0.7 * analyze_with(cube, Ordering::minimum_degree).flops);
  EXPECT_LE(analyze_with(cube, Ordering::automatic, kEndlessReuse).flops, 1.02 * dissected);
}

TEST(Ordering, DoesNotDependOnThreadsOrNesting) {
  const Pattern pattern = test::grid_graph(30, 12, 4);
  Context serial(1);
  const std::vector<int> expected = order(serial, pattern, Ordering::automatic, kEndlessReuse);
  Context parallel(3);
  EXPECT_EQ(order(parallel, pattern, Ordering::automatic, kEndlessReuse), expected);
  parallel.parallel_for(2, [&](int /*task*/, int /*worker*/) {
    EXPECT_EQ(order(parallel, pattern, Ordering::automatic, kEndlessReuse), expected);
  });
}

TEST(Ordering, StopsWhenCancelled) {
  Context context(2);
  context.cancel();
  for (const Ordering ordering : kOrderings) {
    EXPECT_THROW(order(context, test::grid_graph(30, 30), ordering), Cancelled);
  }
}

}  // namespace
}  // namespace sluice
