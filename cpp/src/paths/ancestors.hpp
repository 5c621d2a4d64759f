#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "hierarchy.hpp"

namespace sluice::paths {

// Some nodes of a hierarchy, with all that their edges lead up to.
class Ancestors {
 public:
  explicit Ancestors(const Hierarchy& hierarchy)
      : hierarchy_(hierarchy), words_(hierarchy.nodes() / kBits + 1) {}

  void clear() { std::ranges::fill(words_, 0); }

  [[nodiscard]] bool has(int node) const { return (words_[word(node)] & bit(node)) != 0; }

  void add(int node) {
    while (!has(node)) {
      words_[word(node)] |= bit(node);
      const auto above = hierarchy_.above[node];
      if (node < hierarchy_.terminals) {
        std::ranges::for_each(above, [&](int upper_end) { add(upper_end); });
      } else if (!above.empty()) {
        node = above.front();
      }
    }
  }

  // Valid until the next call.
  std::span<const int> ascending() {
    list_.clear();
    for (int index = 0; index < std::ssize(words_); ++index) {
      for (std::uint64_t rest = words_[index]; rest != 0; rest &= rest - 1) {
        list_.push_back(index * kBits + std::countr_zero(rest));
      }
    }
    return list_;
  }

 private:
  static constexpr int kBits = 64;

  static unsigned word(unsigned node) { return node / kBits; }
  static std::uint64_t bit(unsigned node) { return std::uint64_t{1} << (node % kBits); }

  const Hierarchy& hierarchy_;
  std::vector<std::uint64_t> words_;
  std::vector<int> list_;
};

}  // namespace sluice::paths
