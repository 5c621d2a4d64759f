#pragma once

#include <limits>
#include <vector>

#include "groups.hpp"
#include "sluice/shortest_paths.hpp"

namespace sluice::paths {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr int kNone = -1;

// An arc, and the node at its far end.
struct Step {
  int arc;
  int node;
};

struct Target {
  int pair;
  int node;
};

// A pair graph in which paths may pass through every node. A node that they may not is split: it
// keeps the arcs that leave it, and a new node takes those that enter. Arcs keep their numbers, but
// loops are left out, and so is either half of a split node if no pair uses it.
struct SearchGraph {
  Groups<Step> out;          // By tail.
  Groups<Step> in;           // By head.
  Groups<Target> targets;    // By origin.
  std::vector<int> origins;  // The nodes that have targets.

  explicit SearchGraph(const PairGraph& graph);

  [[nodiscard]] int nodes() const { return out.keys(); }
};

}  // namespace sluice::paths
