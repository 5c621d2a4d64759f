#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "hierarchy.hpp"
#include "metric.hpp"

namespace sluice::paths {

// One thread's expansions of shortcuts into arcs. Each is made when first asked for, and then kept,
// since many origins use the same shortcuts and a list is read far faster than a recursion.
class Unpacker {
 public:
  Unpacker(const Hierarchy& hierarchy, const Metric& metric)
      : hierarchy_(hierarchy), metric_(metric), place_(upward(hierarchy.edges())) {}

  // Must follow each customization.
  void forget() {
    for (const int shortcut : known_) {
      place_[shortcut] = {};
    }
    known_.clear();
    steps_.clear();
  }

  // The arcs of an open shortcut from last to first, each with its head. Valid until the next call.
  std::span<const Step> walk_back(int shortcut) {
    if (place_[shortcut].count == 0) {
      expand(shortcut);
    }
    return std::span(steps_).subspan(place_[shortcut].first, place_[shortcut].count);
  }

 private:
  struct Place {
    unsigned first;
    unsigned count;
  };

  // Bounds the memory, which could otherwise grow as the square of the number of nodes.
  static constexpr std::size_t kMostSteps = std::size_t{1} << 22;

  // Not recursive, since shortcuts may nest as deeply as the elimination tree is high.
  void expand(int shortcut) {
    if (steps_.size() > kMostSteps) {
      forget();
    }
    const auto begin = static_cast<unsigned>(steps_.size());
    pending_.assign(1, shortcut);
    while (!pending_.empty()) {
      int last = pending_.back();
      pending_.pop_back();
      for (; metric_.parts(last).second != kNone; last = metric_.parts(last).second) {
        pending_.push_back(metric_.parts(last).first);
      }
      steps_.push_back({.arc = metric_.parts(last).first, .node = hierarchy_.head(last)});
    }
    known_.push_back(shortcut);
    place_[shortcut] = {.first = begin, .count = static_cast<unsigned>(steps_.size()) - begin};
  }

  const Hierarchy& hierarchy_;
  const Metric& metric_;
  std::vector<Place> place_;  // By shortcut: its part of `steps_`, or nothing.
  std::vector<int> known_;
  std::vector<Step> steps_;
  std::vector<int> pending_;
};

}  // namespace sluice::paths
