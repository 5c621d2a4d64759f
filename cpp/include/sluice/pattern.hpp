#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sluice {

// The graph of a symmetric matrix. Each edge is stored in both directions; the neighbours of a
// node are sorted, distinct, and never the node itself.
struct Pattern {
  std::vector<int> start;  // Node v's neighbours are index[start[v]] up to index[start[v + 1]].
  std::vector<int> index;

  [[nodiscard]] int order() const { return start.empty() ? 0 : static_cast<int>(start.size()) - 1; }

  [[nodiscard]] int degree(int node) const { return start[node + 1] - start[node]; }

  [[nodiscard]] std::span<const int> neighbours(int node) const {
    return {index.data() + start[node], static_cast<std::size_t>(degree(node))};
  }

  // The graph with an edge between first[k] and second[k] for each k. Loops and repeats are
  // dropped. Throws std::invalid_argument if an end is not in [0, order).
  static Pattern from_edges(int order, std::span<const int> first, std::span<const int> second);
};

}  // namespace sluice
