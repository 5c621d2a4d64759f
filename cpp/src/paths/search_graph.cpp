#include "search_graph.hpp"

namespace sluice::paths {

SearchGraph::SearchGraph(const PairGraph& graph) {
  const int pairs = static_cast<int>(graph.origin.size());
  int nodes = static_cast<int>(graph.through.size());

  std::vector<int> entrance(nodes);
  for (int node = 0; node < nodes; ++node) {
    entrance[node] = graph.through[node] != 0 ? node : kNone;
  }
  for (const int node : graph.destination) {
    if (entrance[node] == kNone) {
      entrance[node] = nodes++;
    }
  }
  targets = Groups<Target>::of(nodes, [&](auto add) {
    for (int pair = 0; pair < pairs; ++pair) {
      const int origin = graph.origin[pair];
      const int destination = graph.destination[pair];
      add(origin, {.pair = pair, .node = destination == origin ? origin : entrance[destination]});
    }
  });

  const auto for_each_arc = [&](auto visit) {
    for (int arc = 0; arc < std::ssize(graph.tail); ++arc) {
      const int tail = graph.tail[arc];
      const int head = graph.head[arc];
      const bool can_leave = graph.through[tail] != 0 || !targets[tail].empty();
      if (tail != head && can_leave && entrance[head] != kNone) {
        visit(arc, tail, entrance[head]);
      }
    }
  };
  out = Groups<Step>::of(nodes, [&](auto add) {
    for_each_arc([&](int arc, int tail, int head) { add(tail, {.arc = arc, .node = head}); });
  });
  in = Groups<Step>::of(nodes, [&](auto add) {
    for_each_arc([&](int arc, int tail, int head) { add(head, {.arc = arc, .node = tail}); });
  });

  for (int node = 0; node < nodes; ++node) {
    if (!targets[node].empty()) {
      origins.push_back(node);
    }
  }
}

}  // namespace sluice::paths
