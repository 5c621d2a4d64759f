// The matrix of PathSchur, cut into chunks for the threads.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace sluice::master {

// A *group* is a block or a loose column.
struct PathColumns {
  int blocks;
  int links;
  std::vector<int> group_start;  // Group g holds the columns from group_start[g] on.
  std::vector<int> chunk_start;  // Likewise a chunk's groups. Chunks hold about equal work.
  std::vector<int> entry_start;
  std::vector<int> link;
  std::vector<double> value;

  PathColumns(std::span<const int> block_start, std::span<const int> entry_starts,
              std::span<const int> entry_links, std::span<const double> values, int link_count)
      : blocks(static_cast<int>(block_start.size()) - 1),
        links(link_count),
        group_start(block_start.begin(), block_start.end()),
        entry_start(entry_starts.begin(), entry_starts.end()),
        link(entry_links.begin(), entry_links.end()),
        value(values.begin(), values.end()) {
    while (group_start.back() < columns()) {
      group_start.push_back(group_start.back() + 1);
    }
    cut_into_chunks();
  }

  [[nodiscard]] int columns() const { return static_cast<int>(entry_start.size()) - 1; }
  [[nodiscard]] int groups() const { return static_cast<int>(group_start.size()) - 1; }
  [[nodiscard]] int chunks() const { return static_cast<int>(chunk_start.size()) - 1; }

  [[nodiscard]] double dot(int column, const double* by_link) const {
    double sum = 0;
    for (int e = entry_start[column]; e < entry_start[column + 1]; ++e) {
      sum += value[e] * by_link[link[e]];
    }
    return sum;
  }

  void add(int column, double times, double* by_link) const {
    for (int e = entry_start[column]; e < entry_start[column + 1]; ++e) {
      by_link[link[e]] += times * value[e];
    }
  }

 private:
  // Each chunk sums into a vector of links of its own, so it should hold much more work than that.
  static constexpr int kWorkPerLink = 8;
  static constexpr int kLeastWork = 8192;
  static constexpr int kMostChunks = 32;

  void cut_into_chunks() {
    const auto work_before = [&](int group) {
      return static_cast<double>(entry_start[group_start[group]]) + group_start[group];
    };
    const double share = std::max({work_before(groups()) / kMostChunks, double{kLeastWork},
                                   static_cast<double>(links) * kWorkPerLink});
    chunk_start = {0};
    for (int group = 1; group <= groups(); ++group) {
      if (group == groups() || work_before(group) - work_before(chunk_start.back()) >= share) {
        chunk_start.push_back(group);
      }
    }
  }
};

}  // namespace sluice::master
