// Random matrices of master problems over paths.
#pragma once

#include <random>
#include <vector>

namespace sluice::test {

// Blocks of three columns, the first of them empty, and then a slack for each link. A block's
// entries lie in a window of the links, so a narrow window makes the Schur complement sparse.
struct Columns {
  static constexpr int kBlockSize = 3;

  int blocks;
  int links;
  std::vector<int> block_start{0};
  std::vector<int> entry_start{0};
  std::vector<int> link;
  std::vector<double> value;

  Columns(std::mt19937& random, int block_count, int link_count, int window, int entries)
      : blocks(block_count), links(link_count) {
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    for (int block = 0; block < blocks; ++block) {
      const int first = below(links - window + 1);
      for (int column = 0; column < kBlockSize; ++column) {
        for (int entry = 0; column > 0 && entry < entries; ++entry) {
          link.push_back(first + below(window));
          value.push_back(entry % 2 == 0 ? 1 : -1);
        }
        entry_start.push_back(static_cast<int>(link.size()));
      }
      block_start.push_back(columns());
    }
    for (int row = 0; row < links; ++row) {
      link.push_back(row);
      value.push_back(1);
      entry_start.push_back(static_cast<int>(link.size()));
    }
  }

  [[nodiscard]] int paths() const { return block_start.back(); }
  [[nodiscard]] int columns() const { return static_cast<int>(entry_start.size()) - 1; }
  [[nodiscard]] int rows() const { return blocks + links; }

  template <class Kernel, class Context>
  Kernel open(Context& context) const {
    return Kernel(context, block_start, entry_start, link, value, links);
  }

  // body(row, column, value) for each entry of A.
  template <class Body>
  void for_each_entry(Body body) const {
    for (int column = 0; column < columns(); ++column) {
      if (column < paths()) {
        body(column / kBlockSize, column, 1.0);
      }
      for (int e = entry_start[column]; e < entry_start[column + 1]; ++e) {
        body(blocks + link[e], column, value[e]);
      }
    }
  }
};

}  // namespace sluice::test
