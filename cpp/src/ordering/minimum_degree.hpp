#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "sluice/context.hpp"
#include "sluice/pattern.hpp"

namespace sluice {

// What the greedy choice of the next pivot minimizes.
enum class PivotRule : std::uint8_t {
  degree,     // A bound on its number of neighbours.
  mean_fill,  // A bound on the fill that it causes, per node eliminated.
};

// The stage of a node that counts in its neighbours' degrees but is left out of the order.
inline constexpr int kHaloStage = -1;

// A dense row goes last without being looked at: it would be scanned at nearly every step, and end
// up there anyway.
inline bool is_dense_row(const Pattern& pattern, int node) {
  constexpr double kRootsOfOrder = 10;
  return pattern.degree(node) > kRootsOfOrder * std::sqrt(pattern.order());
}

// A greedy elimination order. If `stage` is given, all nodes of stage 0 come first, then those of
// stage 1, and so on. Neighbour lists need not be sorted.
std::vector<int> minimum_degree(Context& context, const Pattern& pattern, PivotRule rule,
                                std::span<const int> stage = {});

}  // namespace sluice
