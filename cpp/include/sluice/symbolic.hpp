#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "sluice/pattern.hpp"

namespace sluice {

// The structure of the Cholesky factor L of a permuted symmetric matrix.
//
// A supernode is a run of columns stored as one dense trapezoid: a full lower triangle, and below
// it the same rows in every column. Everything but `permutation` and `position` is numbered in
// elimination order, in which each subtree of the elimination tree is a contiguous range.
struct Symbolic {
  std::vector<int> permutation;      // The node eliminated k-th.
  std::vector<int> position;         // The inverse of `permutation`.
  std::vector<int> parent;           // The elimination tree; -1 at roots.
  std::vector<int> supernode_start;  // Supernode s holds columns [start[s], start[s + 1]).
  std::vector<std::int64_t> row_start;
  std::vector<int> rows;      // For each supernode, the sorted rows below its diagonal block.
  std::int64_t nonzeros = 0;  // Of L, with its diagonal, without the zeros that relaxing adds.
  double flops = 0;           // The sum of the squares of the columns' nonzero counts.

  [[nodiscard]] int order() const { return static_cast<int>(permutation.size()); }

  [[nodiscard]] int supernodes() const { return static_cast<int>(supernode_start.size()) - 1; }

  [[nodiscard]] int width(int supernode) const {
    return supernode_start[supernode + 1] - supernode_start[supernode];
  }

  [[nodiscard]] std::span<const int> rows_below(int supernode) const {
    return {rows.data() + row_start[supernode],
            static_cast<std::size_t>(row_start[supernode + 1] - row_start[supernode])};
  }
};

enum class Supernodes : std::uint8_t {
  exact,    // As wide as they can be without storing a zero.
  relaxed,  // Wider, at the price of some stored zeros, so that BLAS 3 pays.
};

// Analyzes elimination in the given order (permutation[k] is the node eliminated k-th). The result
// holds an equivalent order, with the same fill. Throws std::invalid_argument if `permutation` is
// not a permutation of the nodes.
Symbolic analyze(const Pattern& pattern, std::span<const int> permutation, Supernodes supernodes);

// Reorders the columns within each supernode so that the nodes below `first_late` come first. That
// changes nothing that is stored, but `parent` no longer holds and is cleared.
void group_within_supernodes(Symbolic& symbolic, int first_late);

}  // namespace sluice
