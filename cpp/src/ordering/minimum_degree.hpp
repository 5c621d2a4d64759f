#pragma once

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

// A greedy elimination order. If `stage` is given, all nodes of stage 0 come first, then those of
// stage 1, and so on. Neighbour lists need not be sorted.
std::vector<int> minimum_degree(Context& context, const Pattern& pattern, PivotRule rule,
                                std::span<const int> stage = {});

}  // namespace sluice
