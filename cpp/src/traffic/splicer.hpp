// From a whole path to its detours, and back.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "choices.hpp"
#include "demands.hpp"

namespace sluice::traffic {

// The number of arcs in the path that takes some detours from an anchor.
inline std::size_t spliced_size(std::span<const int> anchor, const Choices& choices,
                                std::span<const int> detours) {
  std::size_t size = anchor.size();
  for (const int number : detours) {
    size += choices.detour(number).taken.size() - choices.detour(number).left.size();
  }
  return size;
}

// Writes that path, and returns its end.
inline int* splice(std::span<const int> anchor, const Choices& choices,
                   std::span<const int> detours, int* output) {
  auto from = anchor.begin();
  for (const int number : detours) {
    const Detour detour = choices.detour(number);
    const auto fork = std::find(from, anchor.end(), detour.left.front());
    output = std::copy(from, fork, output);
    output = std::ranges::copy(detour.taken, output).out;
    from = fork + std::ssize(detour.left);
  }
  return std::copy(from, anchor.end(), output);
}

class DetourFinder {
 public:
  explicit DetourFinder(const Demands& demands)
      : head_(demands.head), arcs_before_(demands.nodes) {}

  // Calls found(code) for each detour of a path from an anchor. Both have the same ends, and no
  // node twice. A detour ends at the first node that lies further along the anchor.
  template <class Found>
  void find(std::span<const int> anchor, std::span<const int> path, int tariff, Found found) {
    trim_common_ends(anchor, path);
    for (std::size_t place = 0; place < anchor.size(); ++place) {
      arcs_before_[head_[anchor[place]]] = place + 1;
    }
    std::size_t passed = 0;
    std::size_t fork = 0;
    for (std::size_t place = 0; place < path.size(); ++place) {
      const std::size_t reached = arcs_before_[head_[path[place]]];
      if (reached <= passed) {
        continue;
      }
      if (place > fork || path[place] != anchor[passed]) {
        code_.assign({tariff, static_cast<int>(reached - passed)});
        append(anchor.subspan(passed, reached - passed));
        append(path.subspan(fork, place + 1 - fork));
        found(std::span<const int>(code_));
      }
      passed = reached;
      fork = place + 1;
    }
    for (const int arc : anchor) {
      arcs_before_[head_[arc]] = 0;
    }
  }

 private:
  static void trim_common_ends(std::span<const int>& anchor, std::span<const int>& path) {
    const auto front = std::ranges::mismatch(anchor, path);
    anchor = {front.in1, anchor.end()};
    path = {front.in2, path.end()};
    const auto back = std::mismatch(anchor.rbegin(), anchor.rend(), path.rbegin(), path.rend());
    anchor = {anchor.begin(), back.first.base()};
    path = {path.begin(), back.second.base()};
  }

  void append(std::span<const int> arcs) { code_.insert(code_.end(), arcs.begin(), arcs.end()); }

  std::span<const int> head_;
  std::vector<std::size_t> arcs_before_;  // By node: its place on the anchor, or 0.
  std::vector<int> code_;
};

}  // namespace sluice::traffic
