#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "groups.hpp"
#include "search_graph.hpp"

namespace sluice::paths {

// The steps from each node with their lengths beside them, so that a search of a large graph waits
// for memory once at a node, and not at each arc.
class Star {
 public:
  struct Ray {
    Step step;
    double length;
  };

  // Holds the steps that `keep` accepts.
  template <class Keep>
  Star(const Groups<Step>& steps, Keep keep) {
    rays_.items.reserve(steps.size());
    for (int node = 0; node < steps.keys(); ++node) {
      for (const Step step : steps[node]) {
        if (keep(step)) {
          rays_.items.push_back({.step = step, .length = 0});
        }
      }
      rays_.end_group();
    }
  }

  void set_lengths(std::span<const double> by_arc) {
    for (Ray& ray : rays_.items) {
      ray.length = by_arc[ray.step.arc];
    }
  }

  [[nodiscard]] std::span<const Ray> operator[](int node) const { return rays_[node]; }

  void prefetch([[maybe_unused]] int node) const {
#if defined(__GNUC__)
    __builtin_prefetch(rays_[node].data());
#endif
  }

 private:
  Groups<Ray> rays_;
};

}  // namespace sluice::paths
