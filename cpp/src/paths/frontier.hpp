#pragma once

#include <cstdint>
#include <vector>

#include "distance_heap.hpp"
#include "search_graph.hpp"
#include "star.hpp"

namespace sluice::paths {

// A shortest-path tree as it grows, after Dijkstra, "A note on two problems in connexion with
// graphs". It takes time for the nodes that it reaches alone.
class Frontier {
 public:
  explicit Frontier(int nodes) : distance_(nodes, kInfinity), back_(nodes), heap_(nodes) {}

  void start(int root) {
    for (const int node : reached_) {
      distance_[node] = kInfinity;
    }
    reached_.clear();
    heap_.clear();
    reach(root, 0, {.arc = kNone, .node = kNone});
  }

  // The distance of the next node to be settled; infinite if there is none.
  [[nodiscard]] double radius() const { return heap_.least(); }

  // Settles the nearest node, and calls on_reach(node) for each node that comes nearer.
  template <class OnReach>
  void settle(const Star& star, OnReach on_reach) {
    const double here = heap_.least();
    const int node = heap_.remove_nearest();
    for (const auto& [step, length] : star[node]) {
      if (const double there = here + length; there < distance_[step.node]) {
        star.prefetch(step.node);
        reach(step.node, there, {.arc = step.arc, .node = node});
        on_reach(step.node);
      }
    }
  }

  // Of the best path so far.
  [[nodiscard]] double distance(int node) const { return distance_[node]; }

  // The step from a reached node towards the root.
  [[nodiscard]] Step back(int node) const { return back_[node]; }

  [[nodiscard]] int waiting() const { return heap_.size(); }
  [[nodiscard]] std::int64_t reached() const { return std::ssize(reached_); }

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

  std::vector<double> distance_;
  std::vector<Step> back_;
  std::vector<int> reached_;
  DistanceHeap heap_;
};

}  // namespace sluice::paths
