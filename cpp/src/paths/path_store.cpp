#include "path_store.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <new>
#include <utility>

namespace sluice::paths {

PathStore::PathStore(const SearchGraph& graph)
    : trees_(graph.origins.size()), pairs_(graph.targets.size()) {}

void PathStore::clear() {
  for (Tree& tree : trees_) {
    tree.branches.clear();
    tree.arcs.clear();
  }
  paths_ = 0;
  arcs_ = 0;
}

void PathStore::count() {
  std::size_t paths = 0;
  std::int64_t arcs = 0;
  for (const Tree& tree : trees_) {
    paths += tree.branches.size();
    for (const Tree::Branch& branch : tree.branches) {
      arcs += branch.whole.arcs;
    }
  }
  if (arcs > std::numeric_limits<int>::max()) {
    throw std::bad_alloc();
  }
  place_.resize(pairs_);
  paths_ = static_cast<int>(paths);
  arcs_ = static_cast<int>(arcs);
}

void PathStore::write(Context& context, std::span<int> pair, std::span<int> start,
                      std::span<int> arcs) {
  start[0] = 0;
  if (paths_ == 0) {
    return;
  }
  std::ranges::fill(place_, kNone);
  for (const Tree& tree : trees_) {
    for (const Tree::Branch& branch : tree.branches) {
      place_[branch.whole.pair] = branch.whole.arcs;
    }
  }
  for (int next = 0, path = 0; path < paths_; ++next) {
    if (place_[next] != kNone) {
      pair[path] = next;
      start[path + 1] = start[path] + std::exchange(place_[next], start[path]);
      ++path;
    }
  }
  context.parallel_for(static_cast<int>(trees_.size()), [&](int index, int /*worker*/) {
    const int* own = trees_[index].arcs.data();
    for (const auto [whole, shared] : trees_[index].branches) {
      int* path = arcs.data() + place_[whole.pair];
      if (shared.arcs > 0) {
        std::copy_n(arcs.data() + place_[shared.pair], shared.arcs, path);
      }
      std::copy_n(own, whole.arcs - shared.arcs, path + shared.arcs);
      own += whole.arcs - shared.arcs;
    }
  });
}

}  // namespace sluice::paths
