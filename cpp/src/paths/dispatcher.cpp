#include "dispatcher.hpp"

#include <cstddef>

#include "predicted_time.hpp"

namespace sluice::paths {
namespace {

// Enough searches for a rough mean, and few beside the origins that would repay a hierarchy.
constexpr int kSampleSize = 12;

// Bounds the memory, of some 100 bytes an edge. A grid of 300 by 300 has 6 edges to an arc.
constexpr double kMostEdgesPerArc = 30;

}  // namespace

Dispatcher::Dispatcher(Context& context, const SearchGraph& graph, PathEngine engine)
    : context_(context), graph_(graph), engine_(engine), dijkstra_(context, graph) {}

PathEngine Dispatcher::run(Query query) {
  if (engine_ == PathEngine::automatic && searches_ == 0) {
    query.active = search_sample(query);
  }
  const auto origins = static_cast<double>(query.active.size());
  if (origins == 0 || engine_ == PathEngine::dijkstra ||
      (engine_ == PathEngine::automatic && !hierarchy_repays(origins))) {
    search(query);
    return PathEngine::dijkstra;
  }
  if (!order_) {
    order_.emplace(context_, graph_);
  }
  if (!hierarchy_) {
    hierarchy_.emplace(context_, graph_, *order_);
  }
  hierarchy_->run(query, order_->size.repays_pruning(origins));
  return PathEngine::hierarchy;
}

// Answers for evenly spaced origins, and returns the others.
std::span<const int> Dispatcher::search_sample(Query query) {
  const std::size_t stride = query.active.size() / kSampleSize + 1;
  std::vector<int> sample;
  unsampled_.clear();
  for (std::size_t place = 0; place < query.active.size(); ++place) {
    (place % stride == 0 ? sample : unsampled_).push_back(query.active[place]);
  }
  query.active = sample;
  search(query);
  return unsampled_;
}

void Dispatcher::search(const Query& query) {
  if (!query.active.empty()) {
    reached_ += dijkstra_.run(query);
    searches_ += std::ssize(query.active);
  }
}

bool Dispatcher::hierarchy_repays(double origins) {
  const double arcs = graph_.out.size();
  const double mean_reach = static_cast<double>(reached_) / static_cast<double>(searches_);
  const double search_time = origins * mean_reach * reach_time(arcs / graph_.nodes());
  const auto repays = [&](HierarchySize size) {
    const double set_up = hierarchy_ ? 0 : size.build_time() / kExpectedCalls;
    return size.edges <= kMostEdgesPerArc * arcs && set_up + size.call_time(origins) < search_time;
  };
  if (!order_) {
    // An order that proves useless has then cost no more than this one call.
    if (kMinimumDegreeTimePerArc * arcs > search_time || !repays(HierarchySize::at_best(arcs))) {
      return false;
    }
    order_.emplace(context_, graph_);
  }
  return repays(order_->size);
}

}  // namespace sluice::paths
