#pragma once

#include <algorithm>
#include <vector>

#include "search_graph.hpp"

namespace sluice::paths {

// A priority queue of nodes by distance: a heap with four children to an entry. Places past the end
// hold infinite keys, so the least of four is chosen without a branch.
class DistanceHeap {
 public:
  explicit DistanceHeap(int nodes)
      : key_(nodes + kChildren, kInfinity), node_(nodes + kChildren), place_(nodes) {}

  // Infinite if the heap is empty.
  [[nodiscard]] double least() const { return key_[0]; }

  [[nodiscard]] int size() const { return size_; }

  void clear() {
    std::fill_n(key_.begin(), size_, kInfinity);
    size_ = 0;
  }

  void add(int node, double key) { rise(size_++, node, key); }

  void lower(int node, double key) { rise(place_[node], node, key); }

  int remove_nearest() {
    const int nearest = node_[0];
    const double key = key_[--size_];
    key_[size_] = kInfinity;
    int hole = 0;
    for (int first = 1; first < size_; first = kChildren * hole + 1) {
      const int left = first + static_cast<int>(key_[first + 1] < key_[first]);
      const int right = first + 2 + static_cast<int>(key_[first + 3] < key_[first + 2]);
      const int child = left + (right - left) * static_cast<int>(key_[right] < key_[left]);
      if (key_[child] >= key) {
        break;
      }
      store(hole, node_[child], key_[child]);
      hole = child;
    }
    if (size_ > 0) {
      store(hole, node_[size_], key);
    }
    return nearest;
  }

 private:
  static constexpr int kChildren = 4;

  void rise(int hole, int node, double key) {
    while (hole > 0 && key < key_[(hole - 1) / kChildren]) {
      const int parent = (hole - 1) / kChildren;
      store(hole, node_[parent], key_[parent]);
      hole = parent;
    }
    store(hole, node, key);
  }

  void store(int place, int node, double key) {
    key_[place] = key;
    node_[place] = node;
    place_[node] = place;
  }

  std::vector<double> key_;
  std::vector<int> node_;
  std::vector<int> place_;
  int size_ = 0;
};

}  // namespace sluice::paths
