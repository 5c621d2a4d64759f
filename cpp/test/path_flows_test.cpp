// org.sluice.kernel.PathFlowsContract tests the numbers. These test how paths are stored.
#include "sluice/path_flows.hpp"

#include <gtest/gtest.h>

#include <map>
#include <numeric>
#include <random>
#include <vector>

#include "test_trips.hpp"
#include "traffic/choices_builder.hpp"

namespace sluice {
namespace {

struct Spelled {
  std::vector<int> pair;
  std::vector<double> flow;
  std::vector<int> start;
  std::vector<int> arcs;

  explicit Spelled(const PathFlows& paths) {
    const PathCount count = paths.count_surveyed();
    pair.resize(count.paths);
    flow.resize(count.paths);
    start.resize(count.paths + 1);
    arcs.resize(count.arcs);
    paths.write_surveyed({pair, flow, start, arcs});
  }
};

TEST(SequenceTable, NumbersEachSequenceAsAMapWould) {
  std::mt19937 random(1);
  traffic::SequenceTable table;
  std::map<std::vector<int>, int> numbers;
  for (int count = 0; count < 3000; ++count) {
    std::vector<int> sequence(random() % 5);
    std::ranges::generate(sequence, [&] { return static_cast<int>(random() % 5); });
    const int expected = numbers.try_emplace(sequence, numbers.size()).first->second;
    ASSERT_EQ(table.enter(sequence), expected);
    ASSERT_TRUE(std::ranges::equal(table[expected], sequence));
  }
}

// In a complete graph, two paths may visit the same nodes in any order.
TEST(Detours, SpliceBackIntoTheirPath) {
  constexpr int kNodes = 8;
  std::vector<int> head(std::size_t{kNodes} * kNodes);
  std::ranges::generate(head, [arc = 0]() mutable { return arc++ % kNodes; });
  const std::vector<std::uint8_t> through(kNodes);
  const std::vector<double> fixed_cost(head.size());
  const std::vector<double> demand{1, 2};
  const std::vector<int> tariff{0, 0};
  const traffic::Demands demands({{{}, head, through, {}, {}}, demand, tariff, fixed_cost});
  std::mt19937 random(1);
  const auto random_path = [&] {
    std::vector<int> nodes(kNodes);
    std::iota(nodes.begin(), nodes.end(), 0);
    std::shuffle(nodes.begin() + 1, nodes.end() - 1, random);
    nodes.erase(nodes.begin() + 1, nodes.begin() + 1 + static_cast<int>(random() % (kNodes - 1)));
    std::vector<int> arcs;
    for (std::size_t i = 1; i < nodes.size(); ++i) {
      arcs.push_back(nodes[i - 1] * kNodes + nodes[i]);
    }
    return arcs;
  };
  for (int trial = 0; trial < 2000; ++trial) {
    const std::vector<int> anchor = random_path();
    const std::vector<int> path = random_path();
    traffic::ChoicesBuilder builder(demands);
    for (const int pair : {0, 1}) {
      builder.add_anchor(0.75);
      builder.add_path(pair, anchor, path, 0.25);
      ASSERT_EQ(builder.finish_pair(pair), path == anchor ? traffic::ChoicesBuilder::kNoChoice : 0);
    }
    traffic::Choices choices;
    builder.swap_into(choices);
    if (path != anchor) {
      ASSERT_EQ(choices.flow, (std::vector{2.25, 0.75}));
      std::vector<int> spliced(traffic::spliced_size(anchor, choices, choices.detours_of(1)));
      traffic::splice(anchor, choices, choices.detours_of(1), spliced.data());
      ASSERT_EQ(spliced, path);
    }
  }
}

TEST(PathFlows, SpelledPathsServeTheDemandAndRestartWhereTheyWere) {
  Context context(2);
  test::Congestion grid(context, 1, 7, 12, 20);
  double gap = 1;
  for (int round = 0; round < 80 && gap > 1e-9; ++round) {
    gap = grid.round();
  }
  EXPECT_LT(gap, 1e-9);
  grid.paths.survey(grid.gradient());

  const Spelled spelled(grid.paths);
  std::vector<double> flow(grid.curvature.size());
  std::vector<double> served(grid.demand.size());
  for (std::size_t path = 0; path < spelled.pair.size(); ++path) {
    int at = grid.network.origin[spelled.pair[path]];
    for (int place = spelled.start[path]; place < spelled.start[path + 1]; ++place) {
      ASSERT_EQ(grid.network.tail[spelled.arcs[place]], at);
      at = grid.network.head[spelled.arcs[place]];
      flow[spelled.arcs[place]] += spelled.flow[path];
    }
    ASSERT_EQ(at, grid.network.destination[spelled.pair[path]]);
    served[spelled.pair[path]] += spelled.flow[path];
  }
  for (const double amount : served) {
    EXPECT_NEAR(amount, 1.0 / 3, 1e-15);
  }

  const PathFlows restarted(context, grid.trips(),
                            {spelled.pair, spelled.flow, spelled.start, spelled.arcs});
  std::vector<double> restarted_flow(flow.size());
  restarted.load(restarted_flow);
  const std::vector<double> kept_flow = grid.flow();
  for (std::size_t arc = 0; arc < flow.size(); ++arc) {
    EXPECT_NEAR(kept_flow[arc], flow[arc], 1e-13);
    EXPECT_NEAR(restarted_flow[arc], flow[arc], 1e-13);
  }
}

TEST(PathFlows, ACancelledExtensionChangesNothing) {
  Context context(2);
  test::Congestion grid(context, 2, 7, 12, 20);
  grid.round();
  grid.paths.survey(grid.gradient());
  const Spelled before(grid.paths);
  context.cancel();
  EXPECT_THROW(grid.paths.extend(0), Cancelled);
  const Spelled after(grid.paths);
  EXPECT_EQ(after.arcs, before.arcs);
  EXPECT_EQ(after.flow, before.flow);
}

}  // namespace
}  // namespace sluice
