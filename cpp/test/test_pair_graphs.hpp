// Graphs with pairs and lengths, for the tests and benchmarks of shortest paths.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "sluice/pattern.hpp"
#include "sluice/shortest_paths.hpp"

namespace sluice::test {

struct PairInstance {
  std::vector<int> tail;
  std::vector<int> head;
  std::vector<std::uint8_t> through;
  std::vector<int> origin;
  std::vector<int> destination;

  // Each edge is an arc both ways. Origins are drawn at random, and so are the `destinations` of
  // each; either may repeat.
  PairInstance(std::mt19937& random, const Pattern& pattern, int origins, int destinations)
      : through(pattern.order(), 1) {
    for (int node = 0; node < nodes(); ++node) {
      for (const int neighbour : pattern.neighbours(node)) {
        tail.push_back(node);
        head.push_back(neighbour);
      }
    }
    for (int count = 0; count < origins; ++count) {
      origin.insert(origin.end(), destinations, static_cast<int>(random() % nodes()));
    }
    while (destination.size() < origin.size()) {
      destination.push_back(static_cast<int>(random() % nodes()));
    }
  }

  [[nodiscard]] int nodes() const { return static_cast<int>(through.size()); }
  [[nodiscard]] int pairs() const { return static_cast<int>(origin.size()); }

  [[nodiscard]] PairGraph graph() const { return {tail, head, through, origin, destination}; }

  // Multiples of `unit`, from `least` to `most` of them.
  std::vector<double> random_lengths(std::mt19937& random, int least, int most,
                                     double unit = 1) const {
    std::vector<double> length(tail.size());
    for (double& value : length) {
      value = unit * static_cast<double>(least + random() % (most - least + 1));
    }
    return length;
  }
};

struct FoundPaths {
  std::vector<int> pair;
  std::vector<int> start;
  std::vector<int> arcs;

  explicit FoundPaths(ShortestPaths& paths)
      : pair(paths.found_paths()), start(paths.found_paths() + 1), arcs(paths.found_arcs()) {
    paths.write_found(pair, start, arcs);
  }

  bool operator==(const FoundPaths&) const = default;
};

}  // namespace sluice::test
