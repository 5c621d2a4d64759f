#include "sluice/pattern.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <string>

namespace sluice {
namespace {

void check_edges(int order, std::span<const int> first, std::span<const int> second) {
  if (order < 0) {
    throw std::invalid_argument("order is " + std::to_string(order) + ", but must be at least 0");
  }
  if (first.size() != second.size()) {
    throw std::invalid_argument("edges need as many first ends as second ends");
  }
  if (first.size() > static_cast<std::size_t>(std::numeric_limits<int>::max() / 2)) {
    throw std::invalid_argument("a pattern holds fewer than 2^30 edges");
  }
  for (std::size_t edge = 0; edge < first.size(); ++edge) {
    if (std::min(first[edge], second[edge]) < 0 || std::max(first[edge], second[edge]) >= order) {
      throw std::invalid_argument("edge " + std::to_string(edge) + " has an end outside [0, " +
                                  std::to_string(order) + ")");
    }
  }
}

void drop_repeats(Pattern& pattern) {
  int kept = 0;
  for (int node = 0; node < pattern.order(); ++node) {
    const int begin = pattern.start[node];
    pattern.start[node] = kept;
    int previous = -1;
    for (int entry = begin; entry < pattern.start[node + 1]; ++entry) {
      if (pattern.index[entry] != previous) {
        previous = pattern.index[entry];
        pattern.index[kept++] = previous;
      }
    }
  }
  pattern.start.back() = kept;
  pattern.index.resize(kept);
}

}  // namespace

Pattern Pattern::from_edges(int order, std::span<const int> first, std::span<const int> second) {
  check_edges(order, first, second);
  Pattern pattern;
  pattern.start.assign(static_cast<std::size_t>(order) + 1, 0);
  for (std::size_t edge = 0; edge < first.size(); ++edge) {
    if (first[edge] != second[edge]) {
      ++pattern.start[first[edge] + 1];
      ++pattern.start[second[edge] + 1];
    }
  }
  std::partial_sum(pattern.start.begin(), pattern.start.end(), pattern.start.begin());

  std::vector<int> unsorted(pattern.start.back());
  std::vector<int> next = pattern.start;
  for (std::size_t edge = 0; edge < first.size(); ++edge) {
    if (first[edge] != second[edge]) {
      unsorted[next[first[edge]]++] = second[edge];
      unsorted[next[second[edge]]++] = first[edge];
    }
  }

  // A symmetric graph is its own transpose, and transposing sorts every list.
  pattern.index.resize(unsorted.size());
  next = pattern.start;
  for (int node = 0; node < order; ++node) {
    for (int entry = pattern.start[node]; entry < pattern.start[node + 1]; ++entry) {
      pattern.index[next[unsorted[entry]]++] = node;
    }
  }
  drop_repeats(pattern);
  return pattern;
}

}  // namespace sluice
