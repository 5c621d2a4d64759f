#pragma once

#include <span>

#include "path_store.hpp"

namespace sluice::paths {

// One call, as an engine sees it.
struct Query {
  std::span<const double> length;  // By arc.
  std::span<double> distance;      // By pair: the cutoffs, to be lowered.
  std::span<const int> active;     // Places in the graph's `origins` that have a cutoff above zero.
  PathStore* store;                // Null if no paths are wanted.
};

}  // namespace sluice::paths
