// One tree for each origin, after Dijkstra, "A note on two problems in connexion with graphs".
#pragma once

#include <memory>
#include <vector>

#include "query.hpp"
#include "search_graph.hpp"
#include "sluice/context.hpp"

namespace sluice::paths {

class DijkstraEngine {
 public:
  DijkstraEngine(Context& context, const SearchGraph& graph);
  ~DijkstraEngine();
  DijkstraEngine(const DijkstraEngine&) = delete;
  DijkstraEngine& operator=(const DijkstraEngine&) = delete;

  void run(const Query& query);

 private:
  class Searcher;

  Searcher& searcher(int worker);

  Context& context_;
  const SearchGraph& graph_;
  std::vector<std::unique_ptr<Searcher>> searchers_;  // By worker, made at first use.
};

}  // namespace sluice::paths
