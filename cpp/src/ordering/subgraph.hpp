#pragma once

#include <span>
#include <vector>

#include "sluice/pattern.hpp"

namespace sluice {

// Cuts subgraphs out of one graph, each in time linear in its own size. Node k of a subgraph is
// nodes[k]; neighbour lists are not sorted.
class SubgraphCutter {
 public:
  explicit SubgraphCutter(const Pattern& whole) : whole_(&whole) {}

  // The nodes and the edges among them.
  Pattern induced(std::span<const int> nodes);

  // Also their other neighbours, numbered after them, and the edges that lead there.
  Pattern with_halo(std::span<const int> nodes);

  // Rearranges the nodes so that each connected component of their subgraph is a run, in breadth
  // first order. Returns the lengths of the runs.
  std::vector<int> sort_by_component(std::span<int> nodes);

 private:
  void number(std::span<const int> nodes);
  void forget(std::span<const int> nodes);

  const Pattern* whole_;
  std::vector<int> local_;  // A node's number in the subgraph at hand; -1 between calls.
};

}  // namespace sluice
