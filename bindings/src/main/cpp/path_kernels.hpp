#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "sluice/shortest_paths.hpp"

namespace sluice::jni {

// Takes its arrays as Java passes them.
struct PairSearch final : ShortestPaths {
  PairSearch(Context& context, std::span<const int> tail, std::span<const int> head,
             std::span<const std::uint8_t> through, std::span<const int> origin,
             std::span<const int> destination)
      : ShortestPaths(context, {tail, head, through, origin, destination}) {}

  // The arrays have the sizes that found_paths and found_arcs imply.
  void write_in_place(int* pair, int* start, int* arcs) {
    const std::size_t paths = found_paths();
    write_found({pair, paths}, {start, paths + 1}, {arcs, static_cast<std::size_t>(found_arcs())});
  }
};

}  // namespace sluice::jni
