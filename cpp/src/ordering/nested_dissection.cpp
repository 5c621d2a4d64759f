// George, "Nested dissection of a regular finite element mesh", joined with greedy ordering as in
// Pellegrini, Roman and Amestoy, "Hybridizing nested dissection and halo approximate minimum degree
// for efficient sparse matrix ordering".
//
// A *part* is a range of the order whose neighbours outside it, its *halo*, all come later. The
// factor's columns for a part depend on the order within it alone. So parts can be ordered in
// parallel, and two orders of a part can be compared exactly.

#include "nested_dissection.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <numeric>
#include <span>

#include "minimum_degree.hpp"
#include "multilevel.hpp"
#include "subgraph.hpp"
#include "work.hpp"

namespace sluice {
namespace {

// Up to this size a greedy order that sees the halo is as good as dissection, and far quicker.
constexpr int kLeafOrder = 300;

// More attempts at a separator than this no longer lower the fill.
constexpr int kThoroughAttempts = 4;

// How many levels of separators the mixed orders set free: a few, and most of those that matter.
constexpr std::array kMultisectionLevels{2, 5};

// The depth of a node that is in no separator.
constexpr int kInLeaf = std::numeric_limits<int>::max();

struct Part {
  std::span<int> nodes;
  bool is_leaf = false;
};

class Dissection {
 public:
  Dissection(Context& context, const Pattern& pattern, Effort effort)
      : context_(context),
        effort_(effort),
        order_(pattern.order()),
        depth_(pattern.order(), kInLeaf),
        cutters_(context.threads(), SubgraphCutter(pattern)) {
    std::iota(order_.begin(), order_.end(), 0);
    const auto first_dense = std::stable_partition(
        order_.begin(), order_.end(), [&](int node) { return !is_dense_row(pattern, node); });
    levels_.push_back(components({order_.begin(), first_dense}, cutters_.front()));
  }

  std::vector<int> run() && {
    while (!levels_.back().empty()) {
      levels_.push_back(split_deepest_level());
    }
    for (int depth = static_cast<int>(levels_.size()) - 1; depth >= 0; --depth) {
      const std::vector<Part>& parts = levels_[depth];
      context_.parallel_for(static_cast<int>(parts.size()), [&](int task, int worker) {
        if (parts[task].is_leaf) {
          order_leaf(parts[task].nodes, cutters_[worker]);
        } else if (effort_ == Effort::thorough) {
          improve(parts[task].nodes, depth, cutters_[worker]);
        }
      });
    }
    return std::move(order_);
  }

 private:
  // A part for each connected component; runs of small ones share a leaf.
  static std::vector<Part> components(std::span<int> nodes, SubgraphCutter& cutter) {
    std::vector<Part> parts;
    for (const int length : cutter.sort_by_component(nodes)) {
      if (!parts.empty() && std::ssize(parts.back().nodes) + length <= kLeafOrder) {
        parts.back().nodes = {parts.back().nodes.data(), parts.back().nodes.size() + length};
      } else {
        parts.push_back({.nodes = nodes.first(length), .is_leaf = length <= kLeafOrder});
      }
      nodes = nodes.subspan(length);
    }
    return parts;
  }

  std::vector<Part> split_deepest_level() {
    std::vector<Part>& parts = levels_.back();
    std::vector<std::vector<Part>> children(parts.size());
    const auto split_part = [&](int task, int worker) {
      if (!parts[task].is_leaf) {
        children[task] = split(parts[task], cutters_[worker]);
      }
    };
    if (parts.size() == 1) {
      split_part(0, 0);  // Outside a region, so that the attempts get the threads.
    } else {
      context_.parallel_for(static_cast<int>(parts.size()), split_part);
    }
    std::vector<Part> next;
    for (const std::vector<Part>& siblings : children) {
      next.insert(next.end(), siblings.begin(), siblings.end());
    }
    std::ranges::stable_sort(next, std::greater(), [](Part part) { return part.nodes.size(); });
    return next;
  }

  // Moves a separator to the end of a connected part, and returns the parts that are left.
  std::vector<Part> split(Part& part, SubgraphCutter& cutter) {
    const int depth = static_cast<int>(levels_.size()) - 1;
    const Separator separator =
        find_separator(context_, WeightedGraph::with_unit_weights(cutter.induced(part.nodes)),
                       effort_ == Effort::thorough ? kThoroughAttempts : 1,
                       static_cast<std::uint64_t>(part.nodes.front()) + depth);
    const auto [left, right, cut] = separator.weight;
    if (std::min(left, right) == 0 || cut > left + right) {
      part.is_leaf = true;  // Nearly a clique.
      return {};
    }
    for (std::size_t k = 0; k < part.nodes.size(); ++k) {
      if (separator.side[k] == Separator::kCut) {
        depth_[part.nodes[k]] = depth;
      }
    }
    std::stable_partition(part.nodes.begin(), part.nodes.end(),
                          [&](int node) { return depth_[node] != depth; });
    return components(part.nodes.first(left + right), cutter);
  }

  static void rearrange(std::span<int> nodes, std::span<const int> local_order) {
    const std::vector<int> before(nodes.begin(), nodes.end());
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      nodes[k] = before[local_order[k]];
    }
  }

  void order_leaf(std::span<int> nodes, SubgraphCutter& cutter) {
    const Pattern graph = cutter.with_halo(nodes);
    std::vector<int> stage(nodes.size(), 0);
    stage.resize(graph.order(), kHaloStage);
    rearrange(nodes, minimum_degree(context_, graph, PivotRule::mean_fill, stage));
  }

  // Keeps the best of a part's dissection, a greedy order, and mixtures in which the top separators
  // are ordered greedily (Ashcraft and Liu, "Robust ordering of sparse matrices using
  // multisection"). The mixtures win on long thin graphs, which are best eaten from their ends.
  void improve(std::span<int> nodes, int depth, SubgraphCutter& cutter) {
    const Pattern graph = cutter.with_halo(nodes);
    const int size = static_cast<int>(nodes.size());
    std::vector<int> best(graph.order());
    std::iota(best.begin(), best.end(), 0);
    double least_work = predicted_work(graph, best, size);
    std::vector<int> stage(size, 0);
    stage.resize(graph.order(), kHaloStage);
    const auto try_stages = [&] {
      std::vector<int> order = minimum_degree(context_, graph, PivotRule::mean_fill, stage);
      order.insert(order.end(), best.begin() + size, best.end());
      if (const double work = predicted_work(graph, order, size); work < least_work) {
        least_work = work;
        best = std::move(order);
      }
    };
    try_stages();
    for (const int levels : kMultisectionLevels) {
      for (int k = 0; k < size; ++k) {
        stage[k] = depth_[nodes[k]] < depth + levels ? size : k;
      }
      try_stages();
    }
    rearrange(nodes, best);
  }

  Context& context_;
  Effort effort_;
  std::vector<int> order_;
  std::vector<int> depth_;               // For each node, the level at which it joined a separator.
  std::vector<SubgraphCutter> cutters_;  // One for each worker.
  std::vector<std::vector<Part>> levels_;
};

}  // namespace

std::vector<int> nested_dissection(Context& context, const Pattern& pattern, Effort effort) {
  return Dissection(context, pattern, effort).run();
}

}  // namespace sluice
