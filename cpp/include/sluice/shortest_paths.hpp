// The shortest paths of a fixed set of origin-destination pairs, under one set of lengths after
// another.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "sluice/context.hpp"

namespace sluice {

// A directed graph and its pairs. Parallel arcs, loops and repeated pairs are allowed.
struct PairGraph {
  std::span<const int> tail;
  std::span<const int> head;
  std::span<const std::uint8_t> through;  // By node: whether a path may pass through it.
  std::span<const int> origin;
  std::span<const int> destination;
};

enum class PathEngine : std::uint8_t {
  automatic,  // For each call, the one of the others that is predicted to be quicker.
  dijkstra,   // A search of the graph from each origin.
  hierarchy,  // A contraction hierarchy, swept for many origins at once in vector lanes.
};

// The caller vouches for the arguments' sizes and indices, and that no length is negative or NaN.
// No result depends on the number of threads. The context must outlive this; the graph need not.
class ShortestPaths {
 public:
  ShortestPaths(Context& context, const PairGraph& graph,
                PathEngine engine = PathEngine::automatic);
  ~ShortestPaths();
  ShortestPaths(const ShortestPaths&) = delete;
  ShortestPaths& operator=(const ShortestPaths&) = delete;

  // Lowers each pair's `distance`, which comes in as a cutoff, to that of its shortest path. An
  // infinite length closes its arc.
  void measure(std::span<const double> length, std::span<double> distance);

  // As `measure`, and keeps a shortest path for each pair that was lowered, with no node twice.
  // Throws std::bad_alloc if they have more arcs than an int can count.
  void search(std::span<const double> length, std::span<double> distance);

  // The engine that the last call chose; `automatic` before the first.
  [[nodiscard]] PathEngine last_engine() const;

  // The number of paths that the last search kept, and of their arcs.
  [[nodiscard]] int found_paths() const;
  [[nodiscard]] int found_arcs() const;

  // Writes those paths by ascending pair. Path i belongs to pair[i], and its arcs, from the origin
  // on, are arcs[start[i]] up to arcs[start[i + 1]].
  void write_found(std::span<int> pair, std::span<int> start, std::span<int> arcs);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
