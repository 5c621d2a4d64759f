// The paths of one search. Those of one origin form a tree, so each is kept as a *branch*: the
// first arcs of an earlier path, and then its own. They are spelled out once, in the caller's
// array.
#pragma once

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
