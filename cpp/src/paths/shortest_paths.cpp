#include "sluice/shortest_paths.hpp"

#include <algorithm>
#include <vector>

#include "dispatcher.hpp"
#include "path_store.hpp"
#include "search_graph.hpp"

namespace sluice {

class ShortestPaths::State {
 public:
  State(Context& context, const PairGraph& pairs, PathEngine engine)
      : context(context), graph(pairs), store(graph), dispatcher(context, graph, engine) {}

  void run(std::span<const double> length, std::span<double> distance, paths::PathStore* paths) {
    active.clear();
    for (int index = 0; index < std::ssize(graph.origins); ++index) {
      if (std::ranges::any_of(graph.targets[graph.origins[index]],
                              [&](paths::Target target) { return distance[target.pair] > 0; })) {
        active.push_back(index);
      }
    }
    last_engine =
        dispatcher.run({.length = length, .distance = distance, .active = active, .store = paths});
  }

  Context& context;
  paths::SearchGraph graph;
  paths::PathStore store;
  paths::Dispatcher dispatcher;
  PathEngine last_engine = PathEngine::automatic;
  std::vector<int> active;
};

ShortestPaths::ShortestPaths(Context& context, const PairGraph& graph, PathEngine engine)
    : state_(std::make_unique<State>(context, graph, engine)) {}

ShortestPaths::~ShortestPaths() = default;

void ShortestPaths::measure(std::span<const double> length, std::span<double> distance) {
  state_->run(length, distance, nullptr);
}

void ShortestPaths::search(std::span<const double> length, std::span<double> distance) {
  state_->store.clear();
  state_->run(length, distance, &state_->store);
  state_->store.count();
}

PathEngine ShortestPaths::last_engine() const { return state_->last_engine; }

int ShortestPaths::found_paths() const { return state_->store.paths(); }

int ShortestPaths::found_arcs() const { return state_->store.arcs(); }

void ShortestPaths::write_found(std::span<int> pair, std::span<int> start, std::span<int> arcs) {
  state_->store.write(state_->context, pair, start, arcs);
}

}  // namespace sluice
