#include "dijkstra.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "distance_heap.hpp"

namespace sluice::paths {

// A search takes time for the nodes that it reaches alone.
class DijkstraEngine::Searcher {
 public:
  explicit Searcher(const SearchGraph& graph)
      : graph_(graph),
        distance_(graph.nodes(), kInfinity),
        back_(graph.nodes()),
        wanted_(graph.nodes()),
        heap_(graph.nodes()),
        writer_(graph.nodes()) {}

  // Grows the tree until each target is settled or lies beyond every cutoff.
  void grow(const Query& query, int origin) {
    for (const int node : reached_) {
      distance_[node] = kInfinity;
    }
    reached_.clear();
    heap_.clear();
    int missing = 0;
    double radius = 0;
    for (const auto [pair, node] : graph_.targets[origin]) {
      if (query.distance[pair] > 0) {
        missing += 1 - std::exchange(wanted_[node], 1);
        radius = std::max(radius, query.distance[pair]);
      }
    }
    reach(origin, 0, {.arc = kNone, .node = kNone});
    while (missing > 0 && heap_.least() < radius) {
      const int node = heap_.remove_nearest();
      missing -= wanted_[node];
      for (const auto [arc, head] : graph_.out[node]) {
        if (const double there = distance_[node] + query.length[arc]; there < distance_[head]) {
          reach(head, there, {.arc = arc, .node = node});
        }
      }
    }
    for (const Target target : graph_.targets[origin]) {
      wanted_[target.node] = 0;
    }
  }

  void collect(const Query& query, int index) {
    const int origin = graph_.origins[index];
    if (query.store != nullptr) {
      writer_.start_tree(query.store->tree(index), origin);
    }
    for (const Target target : graph_.targets[origin]) {
      if (distance_[target.node] < query.distance[target.pair]) {
        query.distance[target.pair] = distance_[target.node];
        if (query.store != nullptr) {
          write_path(target);
        }
      }
    }
  }

 private:
  void reach(int node, double distance, Step back) {
    if (distance_[node] == kInfinity) {
      reached_.push_back(node);
      heap_.add(node, distance);
    } else {
      heap_.lower(node, distance);
    }
    distance_[node] = distance;
    back_[node] = back;
  }

  void write_path(Target target) {
    int node = target.node;
    for (steps_.clear(); !writer_.has(node); node = back_[node].node) {
      steps_.push_back({.arc = back_[node].arc, .node = node});
    }
    writer_.start_path(target.pair, node);
    std::for_each(steps_.rbegin(), steps_.rend(), [&](Step step) { writer_.append(step); });
    writer_.finish_path();
  }

  const SearchGraph& graph_;
  std::vector<double> distance_;
  std::vector<Step> back_;
  std::vector<std::uint8_t> wanted_;
  std::vector<int> reached_;
  std::vector<Step> steps_;
  DistanceHeap heap_;
  TreeWriter writer_;
};

DijkstraEngine::DijkstraEngine(Context& context, const SearchGraph& graph)
    : context_(context), graph_(graph), searchers_(context.threads()) {}

DijkstraEngine::~DijkstraEngine() = default;

DijkstraEngine::Searcher& DijkstraEngine::searcher(int worker) {
  if (!searchers_[worker]) {
    searchers_[worker] = std::make_unique<Searcher>(graph_);
  }
  return *searchers_[worker];
}

void DijkstraEngine::run(const Query& query) {
  context_.parallel_for(static_cast<int>(query.active.size()), [&](int task, int worker) {
    context_.poll();
    searcher(worker).grow(query, graph_.origins[query.active[task]]);
    searcher(worker).collect(query, query.active[task]);
  });
}

}  // namespace sluice::paths
