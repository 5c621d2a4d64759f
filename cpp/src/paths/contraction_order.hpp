#pragma once

#include <vector>

#include "predicted_time.hpp"
#include "search_graph.hpp"
#include "sluice/context.hpp"
#include "sluice/pattern.hpp"

namespace sluice::paths {

// An order in which to eliminate a graph's nodes, and the size of the hierarchy that it would give.
//
// No path passes through a *terminal*, a node that arcs only enter or only leave. So terminals go
// first and cause no fill, and a zone with many connectors spoils no separator. The other nodes,
// the *core*, are ordered by minimum degree. On road networks and grids of up to 100,000 nodes,
// nested dissection takes several times as long and leaves about as much fill.
struct ContractionOrder {
  std::vector<int> terminals;  // Those that arcs enter come first.
  std::vector<int> core;
  Pattern pattern;               // Of the core, numbered by place in `core`.
  std::vector<int> permutation;  // Of `pattern`.
  HierarchySize size;

  ContractionOrder(Context& context, const SearchGraph& graph);
};

}  // namespace sluice::paths
