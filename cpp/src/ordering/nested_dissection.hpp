#pragma once

#include <cstdint>
#include <vector>

#include "sluice/context.hpp"
#include "sluice/pattern.hpp"

namespace sluice {

enum class Effort : std::uint8_t {
  quick,
  // Seeks each separator several times, and keeps it only where it beats greedy orders.
  thorough,
};

// An elimination order in which a separator follows the two parts that it separates, recursively.
std::vector<int> nested_dissection(Context& context, const Pattern& pattern, Effort effort);

}  // namespace sluice
