#pragma once

#include <span>

#include "../sparse/elimination_tree.hpp"
#include "sluice/pattern.hpp"

namespace sluice {

// Storing a nonzero of the factor, and streaming it through the solves, takes as long as about this
// many floating-point operations in BLAS 3.
inline constexpr double kFlopsPerNonzero = 250;

// What orders are compared by: the time, in flops, to compute and use the factor's columns for the
// nodes below `nodes`. The others must come last in the permutation.
inline double predicted_work(const Pattern& pattern, std::span<const int> permutation, int nodes) {
  const EliminationTree tree(pattern, permutation);
  double work = 0;
  for (int node = 0; node < nodes; ++node) {
    const double count = tree.count[tree.position[node]];
    work += count * (count + kFlopsPerNonzero);
  }
  return work;
}

}  // namespace sluice
