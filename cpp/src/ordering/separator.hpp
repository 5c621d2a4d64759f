// Vertex separators, and their improvement by local moves.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "weighted_graph.hpp"

namespace sluice {

// A split of a graph's nodes into two sides with no edge between them, and the separator.
struct Separator {
  static constexpr int kLeft = 0;
  static constexpr int kRight = 1;
  static constexpr int kCut = 2;

  std::vector<std::uint8_t> side;  // For each node, one of the three above.
  std::array<int, 3> weight{};

  // The separator's weight, with a surcharge for uneven sides. Less is better.
  [[nodiscard]] double cost() const;
};

// Grows the left side breadth first from `seed`, to half of a connected graph.
Separator grow_separator(const WeightedGraph& graph, int seed);

// Lowers the cost until it finds no way to.
void refine(const WeightedGraph& graph, Separator& separator);

}  // namespace sluice
