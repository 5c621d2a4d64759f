// Distances from several origins at once, one in each vector lane, by a pass up a hierarchy and a
// pass down: Delling, Goldberg, Nowatzyk and Werneck, "PHAST: hardware-accelerated shortest path
// trees". The first pass needs only the origins' ancestors, and the second the destinations'.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "ancestors.hpp"
#include "hierarchy.hpp"
#include "metric.hpp"
#include "predicted_time.hpp"
#include "sluice/aligned.hpp"
#include "tree_writer.hpp"
#include "unpacker.hpp"

namespace sluice::paths {

// One thread's sweeps. Nodes are ranks.
class Sweep {
 public:
  Sweep(const Hierarchy& hierarchy, const Metric& metric);

  // Finds the distances from at most kLanes origins to the `wanted` nodes, which ascend and include
  // all their ancestors.
  void run(std::span<const int> origins, std::span<const int> wanted);

  // For a node that was wanted. For another it is some number that is not negative.
  [[nodiscard]] double distance(int lane, int node) const { return distance_[place(lane, node)]; }

  // Adds the path to a wanted node at a finite distance to the tree of the lane's origin.
  void write_path(int lane, Target target, Unpacker& unpacker, TreeWriter& writer);

 private:
  static std::size_t place(int lane, int row) {
    return static_cast<std::size_t>(row) * kLanes + lane;
  }

  template <class Lanes>
  void climb(std::span<const int> origins);
  template <class Lanes>
  void descend(std::span<const int> wanted);

  [[nodiscard]] const Metric::Hop* hop_down_to(int lane, int node) const;

  const Hierarchy& hierarchy_;
  const Metric& metric_;
  Ancestors climbed_;
  AlignedDoubles distance_;
  std::vector<int> row_;    // By climbed node: its row in `arrival_`.
  AlignedDoubles arrival_;  // The shortcut up to a node, as a double so that it fits the lanes.
  std::vector<Step> walk_;
};

}  // namespace sluice::paths
