#include "contraction_order.hpp"

#include "../ordering/minimum_degree.hpp"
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
  pattern = Pattern::from_edges(static_cast<int>(core.size()), tails, heads);
  permutation = minimum_degree(context, pattern, PivotRule::mean_fill);

  size.edges = graph.out.size() - static_cast<double>(tails.size());  // The terminals', at most.
  const EliminationTree tree(pattern, permutation);
  for (const double count : tree.count) {
    size.edges += count - 1;
    size.triangles += (count - 1) * (count - 2) / 2;
  }
}

}  // namespace sluice::paths
