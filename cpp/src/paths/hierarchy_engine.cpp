#include "hierarchy_engine.hpp"

#include <algorithm>
#include <array>

namespace sluice::paths {
namespace {

// With one pair for this many of the graph's destinations, a batch needs so much of the hierarchy
// that selecting it takes longer than sweeping the rest.
constexpr int kDestinationsPerPair = 2;

// A path is shortest only to within the rounding of its whole length, so a far shorter one must not
// borrow its first arcs. Sorting would take long; it is enough that none follows one that is more
// than kSpread times as long.
void put_near_targets_first(std::span<Target> targets, std::span<const double> distance) {
  constexpr double kSpread = 8;
  while (targets.size() > 1) {
    double farthest = 0;
    for (const Target target : targets) {
      farthest = std::max(farthest, distance[target.pair]);
    }
    const auto far = std::ranges::partition(
        targets, [&](Target target) { return kSpread * distance[target.pair] < farthest; });
    targets = targets.first(targets.size() - far.size());
  }
}

}  // namespace

HierarchyEngine::HierarchyEngine(Context& context, const SearchGraph& graph,
                                 const ContractionOrder& order)
    : context_(context),
      graph_(graph),
      hierarchy_(graph, order),
      metric_(context, hierarchy_),
      scratch_(context) {
  std::vector<bool> is_destination(graph.nodes());
  Ancestors wanted(hierarchy_);
  for (const Target target : graph.targets.items) {
    if (!is_destination[target.node]) {
      is_destination[target.node] = true;
      ++destinations_;
      wanted.add(hierarchy_.rank[target.node]);
    }
  }
  const std::span<const int> nodes = wanted.ascending();
  ever_wanted_.assign(nodes.begin(), nodes.end());
}

// The core is in postorder, so origins that enter it at close ranks share most of their ancestors.
int HierarchyEngine::entry_to_core(int index) const {
  const int node = hierarchy_.rank[graph_.origins[index]];
  const auto above = hierarchy_.above[node];
  return node < hierarchy_.terminals && !above.empty() ? above.front() : node;
}

void HierarchyEngine::run(const Query& query, bool prune) {
  metric_.customize(query.length, prune);
  scratch_.for_each([](Scratch& scratch) { scratch.unpacker.forget(); });
  batched_.assign(query.active.begin(), query.active.end());
  std::ranges::sort(batched_, {}, [&](int index) { return entry_to_core(index); });
  const int origins = static_cast<int>(batched_.size());
  context_.parallel_for((origins + kLanes - 1) / kLanes, [&](int task, int worker) {
    context_.poll();
    const int first = task * kLanes;
    run_batch(query, std::span(batched_).subspan(first, std::min(kLanes, origins - first)),
              scratch_.get(worker, hierarchy_, metric_));
  });
}

std::span<const int> HierarchyEngine::nodes_to_sweep(const Query& query, std::span<const int> batch,
                                                     Ancestors& wanted) const {
  wanted.clear();
  int pairs = 0;
  for (const int index : batch) {
    pairs += static_cast<int>(graph_.targets[graph_.origins[index]].size());
  }
  if (pairs > destinations_ / kDestinationsPerPair) {
    return ever_wanted_;
  }
  for (const int index : batch) {
    for (const auto [pair, node] : graph_.targets[graph_.origins[index]]) {
      if (query.distance[pair] > 0) {
        wanted.add(hierarchy_.rank[node]);
      }
    }
  }
  return wanted.ascending();
}

void HierarchyEngine::run_batch(const Query& query, std::span<const int> batch,
                                Scratch& scratch) const {
  auto& [wanted, sweep, unpacker, writer, lowered] = scratch;
  const std::vector<int>& rank = hierarchy_.rank;
  std::array<int, kLanes> origins{};
  std::ranges::transform(batch, origins.begin(),
                         [&](int index) { return rank[graph_.origins[index]]; });
  sweep.run(std::span(origins).first(batch.size()), nodes_to_sweep(query, batch, wanted));

  for (int lane = 0; lane < std::ssize(batch); ++lane) {
    lowered.clear();
    for (const auto [pair, node] : graph_.targets[graph_.origins[batch[lane]]]) {
      if (const double found = sweep.distance(lane, rank[node]); found < query.distance[pair]) {
        query.distance[pair] = found;
        lowered.push_back({.pair = pair, .node = rank[node]});
      }
    }
    if (query.store != nullptr) {
      put_near_targets_first(lowered, query.distance);
      writer.start_tree(query.store->tree(batch[lane]), origins[lane]);
      for (const Target target : lowered) {
        sweep.write_path(lane, target, unpacker, writer);
      }
    }
  }
}

}  // namespace sluice::paths
