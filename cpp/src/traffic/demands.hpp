#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "sluice/path_flows.hpp"

namespace sluice::traffic {

// What the pool keeps of the trips.
struct Demands {
  int nodes;
  std::vector<int> head;
  std::vector<double> amount;
  std::vector<int> tariff;
  std::vector<double> fixed_costs;

  explicit Demands(const Trips& trips)
      : nodes(static_cast<int>(trips.graph.through.size())),
        head(trips.graph.head.begin(), trips.graph.head.end()),
        amount(trips.demand.begin(), trips.demand.end()),
        tariff(trips.tariff.begin(), trips.tariff.end()),
        fixed_costs(trips.fixed_cost.begin(), trips.fixed_cost.end()) {}

  [[nodiscard]] int arcs() const { return static_cast<int>(head.size()); }
  [[nodiscard]] int pairs() const { return static_cast<int>(amount.size()); }

  // By arc.
  [[nodiscard]] const double* fixed_cost(int own_tariff) const {
    return fixed_costs.data() + static_cast<std::size_t>(own_tariff) * head.size();
  }
};

// In parallel: for (int pair = 0; pair < demands.pairs(); ++pair) body(pair);
template <class Body>
void for_each_pair(Context& context, const Demands& demands, Body body) {
  constexpr int kPairsPerTask = 2048;
  context.parallel_for(demands.pairs() / kPairsPerTask + 1, [&](int task, int /*worker*/) {
    const int first = task * kPairsPerTask;
    const int end = first + std::min(kPairsPerTask, demands.pairs() - first);
    for (int pair = first; pair < end; ++pair) {
      body(pair);
    }
  });
}

// The arcs of a new path for a pair, if there is one.
using Offer = std::optional<std::span<const int>>;

}  // namespace sluice::traffic
