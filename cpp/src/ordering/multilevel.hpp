#pragma once

#include <cstdint>

#include "separator.hpp"
#include "sluice/context.hpp"

namespace sluice {

// The best of `attempts` separators of a connected graph, which are sought in parallel. Each is
// found on a much coarser graph, and refined on the way back. It helps if the last node is on the
// rim of the graph, as it is in a breadth first order.
Separator find_separator(Context& context, const WeightedGraph& graph, int attempts,
                         std::uint64_t seed);

}  // namespace sluice
