// Graph families, and elimination done the slow way, for the tests of the sparse kernels.
#pragma once

#include <random>
#include <set>
#include <span>
#include <vector>

#include "sluice/pattern.hpp"

namespace sluice::test {

// The 7-point grid; with depth 1, the 5-point grid.
inline Pattern grid_graph(int width, int height, int depth = 1) {
  std::vector<int> first;
  std::vector<int> second;
  const int order = width * height * depth;
  for (int node = 0; node < order; ++node) {
    const auto join = [&](bool inside, int stride) {
      if (inside) {
        first.push_back(node);
        second.push_back(node + stride);
      }
    };
    join(node % width + 1 < width, 1);
    join(node / width % height + 1 < height, width);
    join(node / (width * height) + 1 < depth, width * height);
  }
  return Pattern::from_edges(order, first, second);
}

// Uniformly random edges; each of the first `hubs` nodes is also joined to most others.
inline Pattern random_graph(std::mt19937& random, int order, int edges, int hubs = 0) {
  std::vector<int> first;
  std::vector<int> second;
  for (int edge = 0; order > 0 && edge < edges + 2 * hubs * order; ++edge) {
    first.push_back(static_cast<int>(random() % (edge < edges ? order : hubs)));
    second.push_back(static_cast<int>(random() % order));
  }
  return Pattern::from_edges(order, first, second);
}

// The lower triangle of a graph's Laplacian plus a multiple of the identity.
struct ShiftedLaplacian {
  int order;
  std::vector<int> rows;
  std::vector<int> columns;
  std::vector<double> values;

  ShiftedLaplacian(const Pattern& graph, double shift) : order(graph.order()) {
    const auto add = [&](int row, int column, double value) {
      rows.push_back(row);
      columns.push_back(column);
      values.push_back(value);
    };
    for (int node = 0; node < order; ++node) {
      add(node, node, graph.degree(node) + shift);
      for (const int neighbour : graph.neighbours(node)) {
        if (neighbour > node) {
          add(neighbour, node, -1);
        }
      }
    }
  }

  [[nodiscard]] std::vector<double> times(const std::vector<double>& x) const {
    std::vector<double> product(order);
    for (std::size_t k = 0; k < values.size(); ++k) {
      product[rows[k]] += values[k] * x[columns[k]];
      if (rows[k] != columns[k]) {
        product[columns[k]] += values[k] * x[rows[k]];
      }
    }
    return product;
  }
};

// The rows below the diagonal of each column of L, in elimination numbering.
inline std::vector<std::set<int>> eliminate(const Pattern& pattern,
                                            std::span<const int> permutation) {
  std::vector<int> position(permutation.size());
  for (int k = 0; k < pattern.order(); ++k) {
    position[permutation[k]] = k;
  }
  std::vector<std::set<int>> below(permutation.size());
  for (int column = 0; column < pattern.order(); ++column) {
    std::set<int>& rows = below[column];
    for (const int neighbour : pattern.neighbours(permutation[column])) {
      if (position[neighbour] > column) {
        rows.insert(position[neighbour]);
      }
    }
    if (!rows.empty()) {
      below[*rows.begin()].insert(std::next(rows.begin()), rows.end());
    }
  }
  return below;
}

}  // namespace sluice::test
