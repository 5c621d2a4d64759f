#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

namespace sluice::paths {

// Items in one array, grouped by a key.
template <class Item>
struct Groups {
  std::vector<int> start{0};  // Key k has items[start[k]] up to items[start[k + 1]].
  std::vector<Item> items;

  // A stable counting sort. `list(add)` calls add(key, item) for each item, and is run twice.
  template <class List>
  static Groups of(int keys, List list) {
    Groups groups;
    groups.start.assign(keys + 1, 0);
    list([&](int key, const Item& /*item*/) { ++groups.start[key + 1]; });
    std::partial_sum(groups.start.begin(), groups.start.end(), groups.start.begin());
    groups.items.resize(groups.start.back());
    std::vector<int> next = groups.start;
    list([&](int key, const Item& item) { groups.items[next[key]++] = item; });
    return groups;
  }

  // Gives the next key the items that were appended since the last one.
  void end_group() { start.push_back(static_cast<int>(items.size())); }

  [[nodiscard]] int keys() const { return static_cast<int>(start.size()) - 1; }

  [[nodiscard]] int size() const { return start.back(); }

  [[nodiscard]] std::span<const Item> operator[](int key) const {
    return {items.data() + start[key], static_cast<std::size_t>(start[key + 1] - start[key])};
  }
};

}  // namespace sluice::paths
