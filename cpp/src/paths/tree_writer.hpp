#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "path_store.hpp"
#include "search_graph.hpp"

namespace sluice::paths {

// One thread's means to build trees. A path is traced back from its target only until it meets the
// tree, whose own path to that node is no longer. So a tree costs one step for each of its nodes,
// however many paths share them. Nodes may be numbered in any way.
class TreeWriter {
 public:
  explicit TreeWriter(int nodes) : path_to_(nodes, kNoPath) {}

  void start_tree(Tree& tree, int root) {
    forget_after(0);
    tree_ = &tree;
    nodes_.push_back(root);
    path_to_[root] = {.pair = kNone, .arcs = 0};
  }

  [[nodiscard]] bool has(int node) const { return path_to_[node].arcs != kNone; }

  // Adds a pair's path, given as a walk back from the target. Each step holds a node that is not in
  // the tree and the arc into it; the last arc leaves `fork`, which is. Loops are cut out.
  void add_path(int pair, std::span<const Step> walk, int fork) {
    const Prefix shared = path_to_[fork];
    std::vector<int>& arcs = tree_->arcs;
    int count = shared.arcs;
    for (auto step = walk.rbegin(); step != walk.rend(); ++step) {
      if (has(step->node)) [[unlikely]] {
        const int loop = count - path_to_[step->node].arcs;
        forget_after(nodes_.size() - loop);
        arcs.resize(arcs.size() - loop);
        count -= loop;
      } else {
        path_to_[step->node] = {.pair = pair, .arcs = ++count};
        nodes_.push_back(step->node);
        arcs.push_back(step->arc);
      }
    }
    tree_->branches.push_back({.whole = {.pair = pair, .arcs = count}, .shared = shared});
  }

 private:
  static constexpr Prefix kNoPath{.pair = kNone, .arcs = kNone};

  void forget_after(std::size_t kept) {
    for (const int node : std::span(nodes_).subspan(kept)) {
      path_to_[node] = kNoPath;
    }
    nodes_.resize(kept);
  }

  std::vector<Prefix> path_to_;
  std::vector<int> nodes_;  // Of the tree, as they were added.
  Tree* tree_ = nullptr;
};

}  // namespace sluice::paths
