#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "sluice/pattern.hpp"

namespace sluice {

// An elimination order with its tree and the size of each column of the factor, all found in time
// nearly linear in the size of the matrix, however large the factor is.
struct EliminationTree {
  std::vector<int> permutation;  // The node eliminated k-th.
  std::vector<int> position;     // The inverse of `permutation`.
  std::vector<int> parent;       // In elimination numbering; -1 at roots.
  std::vector<int> count;        // The nonzeros of each column of L, with the diagonal.

  // The tree of `order`, renumbered in postorder. Throws std::invalid_argument if `order` is not
  // a permutation of the nodes.
  EliminationTree(const Pattern& pattern, std::span<const int> order);

  // Renumbers in the postorder that visits siblings by ascending `rank`, which is a column's
  // number in [0, order]. Any order that keeps children before parents has the same fill.
  void sort_siblings(std::span<const int> rank);

  [[nodiscard]] std::int64_t nonzeros() const;
  [[nodiscard]] double flops() const;

 private:
  void find_parents(const Pattern& pattern);
  void count_columns(const Pattern& pattern);
  void postorder(std::span<const int> sibling_order);
};

}  // namespace sluice
