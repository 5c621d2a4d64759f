#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "contraction_order.hpp"
#include "dijkstra_engine.hpp"
#include "hierarchy_engine.hpp"
#include "query.hpp"

namespace sluice::paths {

// Gives each query to the engine that is predicted to be quicker.
//
// How far Dijkstra's searches spread depends on the lengths and the pairs, so it is observed, at
// first on a sample of the origins. A hierarchy's work is known from its order, and the graph is
// ordered only if even that is cheap beside the searches. Predictions rest on counts, never on a
// clock or the number of threads, so the same calls always meet the same engines.
class Dispatcher {
 public:
  Dispatcher(Context& context, const SearchGraph& graph, PathEngine engine);

  // Returns the engine that it chose.
  PathEngine run(Query query);

 private:
  std::span<const int> search_sample(Query query);
  void search(const Query& query);
  bool hierarchy_repays(double origins);

  Context& context_;
  const SearchGraph& graph_;
  PathEngine engine_;
  DijkstraEngine dijkstra_;
  std::int64_t searches_ = 0;
  std::int64_t reached_ = 0;  // By all of them together.
  std::vector<int> unsampled_;
  std::optional<ContractionOrder> order_;
  std::optional<HierarchyEngine> hierarchy_;
};

}  // namespace sluice::paths
