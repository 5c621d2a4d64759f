#pragma once

#include <cstdint>

#include "per_worker.hpp"
#include "query.hpp"
#include "search_graph.hpp"
#include "sluice/context.hpp"
#include "star.hpp"

namespace sluice::paths {

// Searches the graph itself: with a tree for an origin that has several destinations, and from both
// ends for one that has one.
class DijkstraEngine {
 public:
  DijkstraEngine(Context& context, const SearchGraph& graph);
  ~DijkstraEngine();
  DijkstraEngine(const DijkstraEngine&) = delete;
  DijkstraEngine& operator=(const DijkstraEngine&) = delete;

  // Returns the number of nodes that the searches reached, which measures their work.
  std::int64_t run(const Query& query);

 private:
  class Searcher;

  Context& context_;
  const SearchGraph& graph_;
  Star forward_;  // Without the arcs into dead ends, if no origin needs a tree.
  Star backward_;
  PerWorker<Searcher> searchers_;
};

}  // namespace sluice::paths
