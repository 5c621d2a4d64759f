#include "sluice/shortest_paths.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <limits>
#include <random>
#include <set>
#include <vector>

#include "test_graphs.hpp"
#include "test_pair_graphs.hpp"

namespace sluice {
namespace {

using test::FoundPaths;
using test::PairInstance;

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kRounding = 1e-14;

std::vector<double> floyd_warshall(const PairInstance& instance,
                                   const std::vector<double>& length) {
  const int nodes = instance.nodes();
  std::vector between(nodes, std::vector(nodes, kInfinity));
  for (std::size_t arc = 0; arc < length.size(); ++arc) {
    double& direct = between[instance.tail[arc]][instance.head[arc]];
    direct = std::min(direct, length[arc]);
  }
  for (int via = 0; via < nodes; ++via) {
    between[via][via] = 0;
    for (int from = 0; instance.through[via] != 0 && from < nodes; ++from) {
      for (int to = 0; to < nodes; ++to) {
        between[from][to] = std::min(between[from][to], between[from][via] + between[via][to]);
      }
    }
  }
  std::vector<double> distance(instance.pairs());
  for (int pair = 0; pair < instance.pairs(); ++pair) {
    distance[pair] = between[instance.origin[pair]][instance.destination[pair]];
  }
  return distance;
}

void expect_simple_paths(const PairInstance& instance, const FoundPaths& found,
                         const std::vector<double>& length, const std::vector<double>& distance) {
  for (std::size_t path = 0; path < found.pair.size(); ++path) {
    const int pair = found.pair[path];
    int node = instance.origin[pair];
    std::set visited{node};
    double sum = 0;
    for (int place = found.start[path]; place < found.start[path + 1]; ++place) {
      const int arc = found.arcs[place];
      ASSERT_EQ(instance.tail[arc], node);
      ASSERT_TRUE(node == instance.origin[pair] || instance.through[node] != 0);
      node = instance.head[arc];
      ASSERT_TRUE(visited.insert(node).second);
      sum += length[arc];
    }
    ASSERT_EQ(node, instance.destination[pair]);
    ASSERT_NEAR(sum, distance[pair], kRounding * sum);
  }
}

// Cutoffs are zero, too short, long enough or infinite, and never within rounding of the distance.
void expect_exact(ShortestPaths& paths, const PairInstance& instance,
                  const std::vector<double>& length, std::mt19937& random) {
  const std::vector<double> exact = floyd_warshall(instance, length);
  std::vector<double> distance(exact.size());
  std::vector<int> lowered;
  for (int pair = 0; pair < instance.pairs(); ++pair) {
    distance[pair] = std::array{0.0, 0.9 * exact[pair], 1.1 * exact[pair], kInfinity}[random() % 4];
    if (exact[pair] < distance[pair]) {
      lowered.push_back(pair);
    }
  }
  std::vector<double> measured = distance;
  paths.measure(length, measured);
  paths.search(length, distance);
  const FoundPaths found(paths);

  ASSERT_EQ(found.pair, lowered);
  for (const int pair : lowered) {
    ASSERT_NEAR(distance[pair], exact[pair], kRounding * exact[pair]);
    ASSERT_NEAR(measured[pair], exact[pair], kRounding * exact[pair]);
  }
  expect_simple_paths(instance, found, length, exact);
}

class EachPathEngine : public testing::TestWithParam<PathEngine> {
 protected:
  Context context_{2};
  std::mt19937 random_{1};
};

// Tenths make ties that rounding breaks, and a tiny length vanishes from a sum as zero does.
TEST_P(EachPathEngine, AgreesWithFloydAndWarshallOnAwkwardGraphs) {
  for (int trial = 0; trial < 200; ++trial) {
    SCOPED_TRACE(trial);
    const int nodes = 1 + trial / 2;
    const Pattern pattern = trial % 3 == 0 ? test::grid_graph(1 + nodes / 6, 6)
                                           : test::random_graph(random_, nodes, 2 * nodes);
    PairInstance instance(random_, pattern, trial % 5 == 0 ? 3 : 3 * nodes, trial % 4);
    for (int extra = 0; extra < nodes / 4; ++extra) {
      instance.tail.push_back(static_cast<int>(random_() % nodes));
      instance.head.push_back(static_cast<int>(random_() % nodes));
      instance.through[random_() % nodes] = 0;
    }
    ShortestPaths paths(context_, instance.graph(), GetParam());
    for (const int longest : {0, 1, 4, 1000}) {
      std::vector<double> length = instance.random_lengths(random_, 0, longest, 0.1);
      for (double& value : length) {
        value = random_() % 8 == 0 ? (random_() % 2 == 0 ? kInfinity : 1e-20) : value;
      }
      ASSERT_NO_FATAL_FAILURE(expect_exact(paths, instance, length, random_));
    }
  }
}

// So many origins repay pruning.
TEST_P(EachPathEngine, AgreesWithFloydAndWarshallOnAGridFullOfTies) {
  const PairInstance instance(random_, test::grid_graph(40, 8), 1000, 4);
  ShortestPaths paths(context_, instance.graph(), GetParam());
  for (const int longest : {1, 3}) {
    expect_exact(paths, instance, instance.random_lengths(random_, 0, longest, 0.1), random_);
  }
}

TEST_P(EachPathEngine, FollowsAPathOfAHundredThousandArcs) {
  constexpr int kArcs = 100'000;
  PairInstance instance(random_, test::grid_graph(kArcs + 1, 1), 0, 0);
  instance.origin = {0};
  instance.destination = {kArcs};
  ShortestPaths paths(context_, instance.graph(), GetParam());
  std::vector distance{kInfinity};
  paths.search(instance.random_lengths(random_, 1, 1), distance);
  EXPECT_EQ(distance[0], kArcs);
  EXPECT_EQ(paths.found_arcs(), kArcs);
}

TEST_P(EachPathEngine, GivesTheSamePathsOnAnyNumberOfThreadsAndAfterCancelling) {
  const PairInstance instance(random_, test::grid_graph(20, 20), 300, 5);
  const std::vector<double> length = instance.random_lengths(random_, 0, 3, 0.1);
  Context serial(1);
  ShortestPaths first(serial, instance.graph(), GetParam());
  ShortestPaths second(context_, instance.graph(), GetParam());
  std::vector distance(2, std::vector(instance.pairs(), kInfinity));
  context_.cancel();
  EXPECT_THROW(second.search(length, distance[1]), Cancelled);
  context_.resume();

  first.search(length, distance[0]);
  second.search(length, distance[1]);

  EXPECT_EQ(distance[0], distance[1]);
  EXPECT_TRUE(FoundPaths(first) == FoundPaths(second));
}

INSTANTIATE_TEST_SUITE_P(ShortestPaths, EachPathEngine,
                         testing::Values(PathEngine::automatic, PathEngine::dijkstra,
                                         PathEngine::hierarchy));

// The engines of a first call with all pairs, and of a second with one pair.
std::vector<PathEngine> chosen_engines(const Pattern& pattern, int origins, int destinations) {
  std::mt19937 random(1);
  Context context(1);
  const PairInstance instance(random, pattern, origins, destinations);
  const std::vector<double> length = instance.random_lengths(random, 1, 9);
  ShortestPaths paths(context, instance.graph());
  std::vector<PathEngine> engines;
  for (const double others : {kInfinity, 0.0}) {
    std::vector distance(instance.pairs(), others);
    distance[0] = kInfinity;
    paths.measure(length, distance);
    engines.push_back(paths.last_engine());
  }
  return engines;
}

TEST(ShortestPaths, ChoosesAHierarchyForManyOriginsInAGraphWithSmallSeparators) {
  using enum PathEngine;
  std::mt19937 random(1);
  EXPECT_EQ(chosen_engines(test::grid_graph(40, 40), 300, 5), std::vector({hierarchy, dijkstra}));
  EXPECT_EQ(chosen_engines(test::grid_graph(40, 40), 14, 5), std::vector({dijkstra, dijkstra}));
  EXPECT_EQ(chosen_engines(test::random_graph(random, 3000, 12000), 100, 5),
            std::vector({dijkstra, dijkstra}));
}

}  // namespace
}  // namespace sluice
