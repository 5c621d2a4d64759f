// Multicommodity networks, and their normal equations formed the slow way.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>
#include <span>
#include <utility>
#include <vector>

#include "sluice/network_schur.hpp"

namespace sluice::test {

inline std::vector<double> uniform(std::mt19937& random, std::size_t size, double low,
                                   double high) {
  std::vector<double> numbers(size);
  std::ranges::generate(numbers, [&] { return std::uniform_real_distribution(low, high)(random); });
  return numbers;
}

// Owns the arrays of a NetworkBlocks.
struct Network {
  std::vector<int> node_start{0};
  std::vector<int> arc_start{0};
  std::vector<int> label;
  std::vector<int> tail;
  std::vector<int> head;
  std::vector<int> link;
  std::vector<double> weight;
  int links;

  explicit Network(int link_count) : links(link_count) {}

  [[nodiscard]] int nodes() const { return static_cast<int>(label.size()); }
  [[nodiscard]] int arcs() const { return static_cast<int>(tail.size()); }
  [[nodiscard]] NetworkBlocks blocks() const {
    return {node_start, arc_start, label, tail, head, link, weight, links};
  }

  // Adds blocks on one random graph, with whatever loops and parallel arcs chance gives it. Each
  // block lacks a share of the nodes and of the arcs. Links are dealt to the arcs in turn, with one
  // turn for no link.
  Network& add_family(std::mt19937& random, int blocks, int order, int edges, double missing = 0) {
    std::vector<std::pair<int, int>> graph(edges);
    for (auto& [from, to] : graph) {
      from = static_cast<int>(random() % order);
      to = static_cast<int>(random() % order);
    }
    std::bernoulli_distribution lacks(missing);
    for (int block = 0; block < blocks; ++block) {
      std::vector<int> node_of(order, -1);
      for (int node = 0; node < order; ++node) {
        if (!lacks(random)) {
          node_of[node] = nodes();
          label.push_back(3 * node);
        }
      }
      for (int edge = 0; edge < edges; ++edge) {
        const auto [from, to] = graph[edge];
        if (node_of[from] >= 0 && node_of[to] >= 0 && !lacks(random)) {
          tail.push_back(node_of[from]);
          head.push_back(node_of[to]);
          link.push_back((edge + 1) % (links + 1) - 1);
          weight.push_back(std::uniform_real_distribution(0.5, 2.0)(random));
        }
      }
      node_start.push_back(nodes());
      arc_start.push_back(arcs());
    }
    return *this;
  }

  // The normal matrix times y, where both have the nodes and then the links.
  [[nodiscard]] std::vector<double> normal_times(std::span<const double> scaling,
                                                 std::span<const double> y) const {
    std::vector<double> product(y.size());
    for (int i = 0; i < links; ++i) {
      product[nodes() + i] =
          std::isinf(scaling[arcs() + i]) ? 0 : scaling[arcs() + i] * y[nodes() + i];
    }
    for (int arc = 0; arc < arcs(); ++arc) {
      const double toll = link[arc] < 0 ? 0 : weight[arc] * y[nodes() + link[arc]];
      const double flow = scaling[arc] * (y[tail[arc]] - y[head[arc]] + toll);
      product[tail[arc]] += flow;
      product[head[arc]] -= flow;
      if (link[arc] >= 0) {
        product[nodes() + link[arc]] += weight[arc] * flow;
      }
    }
    return product;
  }

  // S, by Gaussian elimination of the nodes. C has only the arcs whose load reaches `threshold`.
  // The scaling must be of moderate range, since a small pivot is taken for zero.
  [[nodiscard]] std::vector<std::vector<double>> dense_schur(std::span<const double> scaling,
                                                             double threshold = 0) const {
    const int order = nodes() + links;
    std::vector<std::vector<double>> a(order, std::vector<double>(order));
    for (int i = 0; i < links; ++i) {
      a[nodes() + i][nodes() + i] = scaling[arcs() + i];
    }
    for (int arc = 0; arc < arcs(); ++arc) {
      std::vector<std::pair<int, double>> column{{tail[arc], 1}, {head[arc], -1}};
      const double load = scaling[arc] * weight[arc] * weight[arc];
      if (const int row = nodes() + link[arc]; link[arc] >= 0 && load >= threshold) {
        column.emplace_back(row, weight[arc]);
      } else if (link[arc] >= 0) {
        a[row][row] += load;
      }
      for (const auto& [i, left] : column) {
        for (const auto& [j, right] : column) {
          a[i][j] += left * scaling[arc] * right;
        }
      }
    }
    for (int pivot = 0; pivot < nodes(); ++pivot) {
      for (int i = pivot + 1; i < order && a[pivot][pivot] > 1e-9; ++i) {
        const double multiple = a[i][pivot] / a[pivot][pivot];
        for (int j = pivot + 1; j < order && multiple != 0; ++j) {
          a[i][j] -= multiple * a[pivot][j];
        }
      }
    }
    std::vector<std::vector<double>> schur;
    for (int i = nodes(); i < order; ++i) {
      schur.emplace_back(a[i].begin() + nodes(), a[i].end());
    }
    return schur;
  }
};

}  // namespace sluice::test
