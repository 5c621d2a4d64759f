#include "hierarchy.hpp"

#include <algorithm>
#include <limits>
#include <new>

#include "sluice/symbolic.hpp"

namespace sluice::paths {

Hierarchy::Hierarchy(const SearchGraph& graph, const ContractionOrder& order)
    : rank(graph.nodes()), terminals(static_cast<int>(order.terminals.size())) {
  if (2 * order.size.edges >= std::numeric_limits<int>::max()) {
    throw std::bad_alloc();
  }
  const Symbolic factor = analyze(order.pattern, order.permutation, Supernodes::exact);
  for (int place = 0; place < factor.order(); ++place) {
    rank[order.core[place]] = terminals + factor.position[place];
  }
  above.items.reserve(static_cast<std::size_t>(order.size.edges));
  join_terminals(graph, order);
  for (int supernode = 0; supernode < factor.supernodes(); ++supernode) {
    const int end = factor.supernode_start[supernode + 1];
    for (int column = factor.supernode_start[supernode]; column < end; ++column) {
      for (int row = column + 1; row < end; ++row) {
        above.items.push_back(terminals + row);
      }
      for (const int row : factor.rows_below(supernode)) {
        above.items.push_back(terminals + row);
      }
      above.end_group();
    }
  }

  for (int node = 0; node < nodes(); ++node) {
    lower_end.resize(above.start[node + 1], node);
  }
  below = Groups<int>::of(nodes(), [&](auto add) {
    for (int edge = above.start[terminals]; edge < edges(); ++edge) {
      add(above.items[edge], edge);
    }
  });
  for (int tail = 0; tail < nodes(); ++tail) {
    for (const auto [arc, head] : graph.out[tail]) {
      arcs.push_back({.arc = arc, .shortcut = shortcut(rank[tail], rank[head])});
    }
  }
}

void Hierarchy::join_terminals(const SearchGraph& graph, const ContractionOrder& order) {
  for (int place = 0; place < terminals; ++place) {
    rank[order.terminals[place]] = place;
  }
  std::vector<int>& ends = above.items;
  for (const int node : order.terminals) {
    for (const Step step : graph.out[node].empty() ? graph.in[node] : graph.out[node]) {
      if (rank[step.node] > rank[node]) {
        ends.push_back(rank[step.node]);
      }
    }
    const auto first = ends.begin() + above.size();
    std::sort(first, ends.end());
    ends.erase(std::unique(first, ends.end()), ends.end());
    above.end_group();
  }
}

int Hierarchy::shortcut(int from, int to) const {
  const auto [lower, upper] = std::minmax(from, to);
  const auto ends = above[lower];
  const int edge =
      above.start[lower] + static_cast<int>(std::ranges::lower_bound(ends, upper) - ends.begin());
  return from < to ? upward(edge) : downward(edge);
}

}  // namespace sluice::paths
