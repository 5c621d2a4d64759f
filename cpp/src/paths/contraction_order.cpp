#include "contraction_order.hpp"

#include <utility>

#include "../ordering/minimum_degree.hpp"
#include "../ordering/nested_dissection.hpp"
#include "../sparse/elimination_tree.hpp"

namespace sluice::paths {

ContractionOrder::ContractionOrder(Context& context, const SearchGraph& graph) {
  std::vector<int> sources;
  std::vector<int> place(graph.nodes(), kNone);
  for (int node = 0; node < graph.nodes(); ++node) {
    if (graph.out[node].empty()) {
      terminals.push_back(node);
    } else if (graph.in[node].empty()) {
      sources.push_back(node);
    } else {
      place[node] = static_cast<int>(core.size());
      core.push_back(node);
    }
  }
  terminals.insert(terminals.end(), sources.begin(), sources.end());

  std::vector<int> tails;
  std::vector<int> heads;
  for (const int node : core) {
    for (const Step step : graph.out[node]) {
      if (place[step.node] != kNone) {
        tails.push_back(place[node]);
        heads.push_back(place[step.node]);
      }
    }
  }
  terminal_edges_ = graph.out.size() - static_cast<double>(tails.size());
  pattern = Pattern::from_edges(static_cast<int>(core.size()), tails, heads);
  consider(minimum_degree(context, pattern, PivotRule::mean_fill));
}

void ContractionOrder::try_dissection(Context& context) {
  consider(nested_dissection(context, pattern, Effort::quick));
}

void ContractionOrder::consider(std::vector<int> candidate) {
  HierarchySize its{.edges = terminal_edges_};
  const EliminationTree tree(pattern, candidate);
  for (const double count : tree.count) {
    its.edges += count - 1;
    its.triangles += (count - 1) * (count - 2) / 2;
  }
  if (permutation.empty() || its.triangles < size.triangles) {
    permutation = std::move(candidate);
    size = its;
  }
}

}  // namespace sluice::paths
