#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "sluice/context.hpp"
#include "sluice/pattern.hpp"

namespace sluice {

// How to choose an elimination order that keeps the Cholesky factor sparse. The bindings pass
// these by value.
enum class Ordering : std::uint8_t {
  automatic = 0,  // Minimum degree, then costlier methods while the predicted work repays them.
  minimum_degree = 1,
  nested_dissection = 2,
};

// A fill-reducing order: result[k] is the node eliminated k-th. It depends on the arguments alone,
// not on the thread count. Polls the context, and may be called inside a parallel region.
//
// `factorizations` is the work that will be done with the order, counted in factorizations. The
// more there is, the longer `automatic` searches.
// `border` names nodes without which the graph falls apart; `automatic` also tries them last.
std::vector<int> order(Context& context, const Pattern& pattern, Ordering ordering,
                       double factorizations = 1, std::span<const int> border = {});

}  // namespace sluice
