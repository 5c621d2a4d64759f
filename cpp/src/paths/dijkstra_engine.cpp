#include "dijkstra_engine.hpp"

#include <algorithm>
#include <atomic>
#include <iterator>
#include <vector>

#include "frontier.hpp"
#include "tree_writer.hpp"

namespace sluice::paths {

class DijkstraEngine::Searcher {
 public:
  explicit Searcher(const DijkstraEngine& engine)
      : engine_(engine),
        forward_(engine.graph_.nodes()),
        backward_(engine.graph_.nodes()),
        writer_(engine.graph_.nodes()) {}

  // Answers for one origin, and returns the number of nodes reached.
  std::int64_t run(const Query& query, int index) {
    const int origin = engine_.graph_.origins[index];
    targets_.clear();
    std::ranges::copy_if(engine_.graph_.targets[origin], std::back_inserter(targets_),
                         [&](Target target) { return query.distance[target.pair] > 0; });
    if (query.store != nullptr) {
      writer_.start_tree(query.store->tree(index), origin);
    }
    forward_.start(origin);
    if (targets_.size() == 1) {
      search_from_both_ends(query, targets_.front());
      return forward_.reached() + backward_.reached();
    }
    grow_tree(query);
    return forward_.reached();
  }

 private:
  // A target is done once the radius passes its distance so far, or its cutoff.
  void grow_tree(const Query& query) {
    for (const auto [pair, node] : targets_) {
      double& best = query.distance[pair];
      while (forward_.radius() < std::min(best, forward_.distance(node))) {
        forward_.settle(engine_.forward_, [](int /*node*/) {});
      }
      if (forward_.distance(node) < best) {
        best = forward_.distance(node);
        walk_.clear();
        write_path(query, pair, node);
      }
    }
  }

  // Pohl, "Bi-directional search": the side with fewer nodes waiting moves. The backward side moves
  // first, so the forward one can ignore dead ends, such as the destinations of other pairs.
  void search_from_both_ends(const Query& query, Target target) {
    double& best = query.distance[target.pair];
    int meeting = kNone;
    const auto meet = [&](int node) {
      if (const double sum = forward_.distance(node) + backward_.distance(node); sum < best) {
        best = sum;
        meeting = node;
      }
    };
    backward_.start(target.node);
    meet(target.node);
    while (forward_.radius() + backward_.radius() < best) {
      if (forward_.waiting() < backward_.waiting()) {
        forward_.settle(engine_.forward_, meet);
      } else {
        backward_.settle(engine_.backward_, meet);
      }
    }
    if (meeting != kNone) {
      walk_.clear();
      for (int node = meeting; node != target.node; node = walk_.back().node) {
        walk_.push_back(backward_.back(node));
      }
      std::ranges::reverse(walk_);
      write_path(query, target.pair, meeting);
    }
  }

  // Continues the walk back from a node of the forward tree.
  void write_path(const Query& query, int pair, int node) {
    if (query.store == nullptr) {
      return;
    }
    for (; !writer_.has(node); node = forward_.back(node).node) {
      walk_.push_back({.arc = forward_.back(node).arc, .node = node});
    }
    writer_.add_path(pair, walk_, node);
  }

  const DijkstraEngine& engine_;
  Frontier forward_;
  Frontier backward_;
  TreeWriter writer_;
  std::vector<Target> targets_;  // Those with a cutoff above zero.
  std::vector<Step> walk_;
};

DijkstraEngine::DijkstraEngine(Context& context, const SearchGraph& graph)
    : context_(context),
      graph_(graph),
      forward_(graph.out, [&, has_trees = graph.targets.size() > std::ssize(graph.origins)](
                              Step step) { return has_trees || !graph.out[step.node].empty(); }),
      backward_(graph.in, [](Step /*step*/) { return true; }),
      searchers_(context) {}

DijkstraEngine::~DijkstraEngine() = default;

std::int64_t DijkstraEngine::run(const Query& query) {
  forward_.set_lengths(query.length);
  backward_.set_lengths(query.length);
  std::atomic<std::int64_t> reached = 0;
  context_.parallel_for(static_cast<int>(query.active.size()), [&](int task, int worker) {
    context_.poll();
    reached += searchers_.get(worker, *this).run(query, query.active[task]);
  });
  return reached;
}

}  // namespace sluice::paths
