// The part of a contraction hierarchy that does not depend on lengths, after Dibbelt, Strasser and
// Wagner, "Customizable contraction hierarchies".
//
// Nodes are numbered by *rank*, their place in an elimination order, and the *edges* are the
// entries of the Cholesky factor. Each edge is two *shortcuts*, one up and one down, which stand
// for the shortest paths between its ends through lower nodes. Every distance is then that of a
// chain of shortcuts that first climbs and then descends.
#pragma once

#include <vector>

#include "contraction_order.hpp"
#include "groups.hpp"
#include "search_graph.hpp"

namespace sluice::paths {

constexpr int upward(int edge) { return 2 * edge; }
constexpr int downward(int edge) { return 2 * edge + 1; }
constexpr int edge_of(int shortcut) { return shortcut / 2; }

struct Hierarchy {
  struct Arc {
    int arc;
    int shortcut;
  };

  std::vector<int> rank;  // By node of the graph.
  int terminals;          // They have the lowest ranks.

  // The upper ends of each node's edges, ascending; an edge's number is its place here. In the
  // core, the first is the parent in the elimination tree, and the others are ancestors too.
  Groups<int> above;
  std::vector<int> lower_end;  // By edge.
  Groups<int> below;           // The edges that come up to each node from the core.
  std::vector<Arc> arcs;       // Those of the graph, each with the shortcut that joins its ends.

  // Throws std::bad_alloc if there are more shortcuts than an int can count.
  Hierarchy(const SearchGraph& graph, const ContractionOrder& order);

  [[nodiscard]] int nodes() const { return above.keys(); }
  [[nodiscard]] int edges() const { return above.size(); }

  [[nodiscard]] int head(int shortcut) const {
    const int edge = edge_of(shortcut);
    return shortcut == upward(edge) ? above.items[edge] : lower_end[edge];
  }

 private:
  void join_terminals(const SearchGraph& graph, const ContractionOrder& order);
  [[nodiscard]] int shortcut(int from, int to) const;
};

}  // namespace sluice::paths
