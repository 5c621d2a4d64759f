// Graphs whose nodes stand for clusters, and the step that makes them coarser.
#pragma once

#include <cstdint>
#include <vector>

#include "sluice/pattern.hpp"

namespace sluice {

// A generator whose sequence is the same under every standard library.
class SmallRandom {
 public:
  explicit SmallRandom(std::uint64_t seed) : state_(seed * 0x9E3779B97F4A7C15U) {}

  // A number in [0, bound), from the high bits of Knuth's 64-bit congruential generator.
  int below(int bound) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<int>((state_ >> 32U) * static_cast<std::uint64_t>(bound) >> 32U);
  }

 private:
  std::uint64_t state_;
};

// Weights count the original nodes and edges. Neighbour lists need not be sorted.
struct WeightedGraph : Pattern {
  std::vector<int> node_weight;
  std::vector<int> edge_weight;  // Parallel to `index`.
  int total_weight = 0;

  static WeightedGraph with_unit_weights(Pattern pattern);
};

struct Coarsening {
  WeightedGraph graph;
  std::vector<int> cluster;  // For each fine node, its node in `graph`.
};

// Contracts pairs of nodes, along heavy edges where it can, into nodes of at most `weight_limit`.
Coarsening coarsen(const WeightedGraph& graph, int weight_limit, SmallRandom& random);

}  // namespace sluice
