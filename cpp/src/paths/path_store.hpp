// The paths of one search. Those of one origin form a tree, so each is kept as a *branch*: the
// first arcs of an earlier path, and then its own. They are spelled out once, in the caller's
// array.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "search_graph.hpp"
#include "sluice/context.hpp"

namespace sluice::paths {

// The first `arcs` arcs of the path of `pair`.
struct Prefix {
  int pair;
  int arcs;
};

// The paths of one origin. It has a cache line to itself, since threads fill neighbouring ones.
struct alignas(64) Tree {
  struct Branch {
    Prefix whole;
    Prefix shared;
  };
  std::vector<Branch> branches;
  std::vector<int> arcs;  // The branches' own, one after another.
};

// One thread's means to build trees, a path at a time. Nodes may be numbered in any way.
class TreeWriter {
 public:
  explicit TreeWriter(int nodes) : path_to_(nodes, {.pair = kNone, .arcs = kNone}) {}

  void start_tree(Tree& tree, int root) {
    forget_after(0);
    tree_ = &tree;
    nodes_.push_back(root);
    path_to_[root] = {.pair = kNone, .arcs = 0};
  }

  // Whether the node is on a finished path or on the current one.
  [[nodiscard]] bool has(int node) const { return path_to_[node].arcs != kNone; }

  // Starts a path with the one that leads to a node of the tree.
  void start_path(int pair, int node) {
    shared_ = path_to_[node];
    whole_ = {.pair = pair, .arcs = shared_.arcs};
  }

  // Extends the current path to a node that is not in the tree.
  void append(Step step) {
    ++whole_.arcs;
    path_to_[step.node] = whole_;
    nodes_.push_back(step.node);
    tree_->arcs.push_back(step.arc);
  }

  // Replaces the current path by the one that leads to a node of the tree. This cuts out loops.
  void return_to(int node) {
    const Prefix known = path_to_[node];
    const bool is_loop = known.pair == whole_.pair;
    const int dropped = whole_.arcs - (is_loop ? known.arcs : shared_.arcs);
    forget_after(nodes_.size() - dropped);
    tree_->arcs.resize(tree_->arcs.size() - dropped);
    whole_.arcs = known.arcs;
    shared_ = is_loop ? shared_ : known;
  }

  void finish_path() { tree_->branches.push_back({.whole = whole_, .shared = shared_}); }

 private:
  void forget_after(std::size_t kept) {
    for (const int node : std::span(nodes_).subspan(kept)) {
      path_to_[node].arcs = kNone;
    }
    nodes_.resize(kept);
  }

  std::vector<Prefix> path_to_;
  std::vector<int> nodes_;  // Of the tree, as they were added.
  Tree* tree_ = nullptr;
  Prefix whole_{};
  Prefix shared_{};
};

class PathStore {
 public:
  explicit PathStore(const SearchGraph& graph);

  // Empties the trees, and keeps their memory for the next search.
  void clear();

  // The tree of the graph's origins[index].
  [[nodiscard]] Tree& tree(int index) { return trees_[index]; }

  // Counts the paths in the trees and their arcs, for the three methods below, which are as in
  // ShortestPaths.
  void count();

  [[nodiscard]] int paths() const { return paths_; }
  [[nodiscard]] int arcs() const { return arcs_; }
  void write(Context& context, std::span<int> pair, std::span<int> start, std::span<int> arcs);

 private:
  std::vector<Tree> trees_;
  int pairs_;
  int paths_ = 0;
  int arcs_ = 0;
  std::vector<int> place_;  // By pair: the size of its path, and then where it starts.
};

}  // namespace sluice::paths
