// Karypis and Kumar, "A fast and high quality multilevel scheme for partitioning irregular graphs".

#include "weighted_graph.hpp"

#include <algorithm>
#include <utility>

namespace sluice {
namespace {

constexpr int kUnmatched = -1;

// Nodes are visited in an order that is random only within windows this long, which stay in cache.
constexpr int kShuffleWindow = 64;

// If edges leave more than this share of the nodes single, the graph is rich in stars.
constexpr double kSingleShare = 0.3;

std::vector<int> visiting_order(int order, SmallRandom& random) {
  std::vector<int> nodes(order);
  for (int node = 0; node < order; ++node) {
    const int place = node - random.below(node % kShuffleWindow + 1);
    nodes[node] = nodes[place];
    nodes[place] = node;
  }
  return nodes;
}

// Pairs each node with the free neighbour that has the most edge weight per node weight, which
// keeps the clusters compact and even. Returns the number of pairs.
int match_heavy_edges(const WeightedGraph& graph, int weight_limit, SmallRandom& random,
                      std::vector<int>& mate) {
  int pairs = 0;
  for (const int node : visiting_order(graph.order(), random)) {
    if (mate[node] != kUnmatched) {
      continue;
    }
    const int room = weight_limit - graph.node_weight[node];
    int best = kUnmatched;
    float best_rating = 0;
    for (int entry = graph.start[node]; entry < graph.start[node + 1]; ++entry) {
      const int neighbour = graph.index[entry];
      const int weight = graph.node_weight[neighbour];
      const int available =
          static_cast<int>(mate[neighbour] == kUnmatched) & static_cast<int>(weight <= room);
      const float rating =
          static_cast<float>(available * graph.edge_weight[entry]) / static_cast<float>(weight);
      best = rating > best_rating ? neighbour : best;
      best_rating = std::max(rating, best_rating);
    }
    if (best != kUnmatched) {
      mate[node] = best;
      mate[best] = node;
      ++pairs;
    }
  }
  return pairs;
}

// The leaves of a star have no edge between them, so they are paired through its centre.
void match_through_neighbours(const WeightedGraph& graph, int weight_limit,
                              std::vector<int>& mate) {
  for (int centre = 0; centre < graph.order(); ++centre) {
    int waiting = kUnmatched;
    for (const int node : graph.neighbours(centre)) {
      if (mate[node] != kUnmatched || graph.node_weight[node] > weight_limit / 2) {
        continue;
      }
      if (waiting == kUnmatched) {
        waiting = node;
      } else {
        mate[waiting] = node;
        mate[node] = std::exchange(waiting, kUnmatched);
      }
    }
  }
}

Coarsening contract(const WeightedGraph& fine, const std::vector<int>& mate) {
  std::vector<int> cluster(fine.order());
  std::vector<int> leaders;
  leaders.reserve(fine.order());
  for (int node = 0; node < fine.order(); ++node) {
    if (mate[node] == kUnmatched || mate[node] > node) {
      cluster[node] = static_cast<int>(leaders.size());
      leaders.push_back(node);
    } else {
      cluster[node] = cluster[mate[node]];
    }
  }

  WeightedGraph coarse;
  coarse.total_weight = fine.total_weight;
  coarse.start.resize(leaders.size() + 1);
  coarse.node_weight.resize(leaders.size());
  coarse.index.resize(fine.index.size() + 1);
  coarse.edge_weight.resize(fine.index.size() + 1);
  const int spare = static_cast<int>(fine.index.size());  // Takes the edges within a cluster.
  std::vector<int> entry_of(leaders.size(), -1);
  int end = 0;
  for (int node = 0; node < std::ssize(leaders); ++node) {
    const int begin = end;
    const auto add = [&](int member) {
      coarse.node_weight[node] += fine.node_weight[member];
      const int last = fine.start[member + 1];
      for (int entry = fine.start[member]; entry < last; ++entry) {
        // Whether a neighbour is new cannot be predicted, so this is written without a branch.
        const int neighbour = cluster[fine.index[entry]];
        const int known = entry_of[neighbour];
        const int is_new = static_cast<int>(known < begin);
        const int target = known + is_new * (end - known);
        end += is_new;
        entry_of[neighbour] = target;
        coarse.index[target] = neighbour;
        coarse.edge_weight[target] += fine.edge_weight[entry];
      }
    };
    entry_of[node] = spare;
    add(leaders[node]);
    if (mate[leaders[node]] != kUnmatched) {
      add(mate[leaders[node]]);
    }
    entry_of[node] = -1;
    coarse.start[node + 1] = end;
  }
  coarse.index.resize(end);
  coarse.edge_weight.resize(end);
  return {.graph = std::move(coarse), .cluster = std::move(cluster)};
}

}  // namespace

WeightedGraph WeightedGraph::with_unit_weights(Pattern pattern) {
  WeightedGraph graph;
  graph.total_weight = pattern.order();
  graph.node_weight.assign(pattern.order(), 1);
  graph.edge_weight.assign(pattern.index.size(), 1);
  graph.start = std::move(pattern.start);
  graph.index = std::move(pattern.index);
  return graph;
}

Coarsening coarsen(const WeightedGraph& graph, int weight_limit, SmallRandom& random) {
  std::vector<int> mate(graph.order(), kUnmatched);
  const int singles = graph.order() - 2 * match_heavy_edges(graph, weight_limit, random, mate);
  if (singles > kSingleShare * graph.order()) {
    match_through_neighbours(graph, weight_limit, mate);
  }
  return contract(graph, mate);
}

}  // namespace sluice
