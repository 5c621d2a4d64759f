#pragma once

#include <span>
#include <vector>

#include "contraction_order.hpp"
#include "hierarchy.hpp"
#include "metric.hpp"
#include "per_worker.hpp"
#include "query.hpp"
#include "sweep.hpp"

namespace sluice::paths {

// Customizes a hierarchy for each query, and sweeps it for batches of origins.
class HierarchyEngine {
 public:
  HierarchyEngine(Context& context, const SearchGraph& graph, const ContractionOrder& order);

  // `prune` is as in Metric::customize.
  void run(const Query& query, bool prune);

 private:
  struct Scratch {
    Ancestors wanted;
    Sweep sweep;
    Unpacker unpacker;
    TreeWriter writer;
    std::vector<Target> lowered;

    Scratch(const Hierarchy& hierarchy, const Metric& metric)
        : wanted(hierarchy),
          sweep(hierarchy, metric),
          unpacker(hierarchy, metric),
          writer(hierarchy.nodes()) {}
  };

  [[nodiscard]] int entry_to_core(int index) const;
  std::span<const int> nodes_to_sweep(const Query& query, std::span<const int> batch,
                                      Ancestors& wanted) const;
  void run_batch(const Query& query, std::span<const int> batch, Scratch& scratch) const;

  Context& context_;
  const SearchGraph& graph_;
  Hierarchy hierarchy_;
  Metric metric_;
  int destinations_ = 0;
  std::vector<int> ever_wanted_;  // All destinations and their ancestors, ascending.
  std::vector<int> batched_;      // The query's active origins, with neighbours together.
  PerWorker<Scratch> scratch_;
};

}  // namespace sluice::paths
