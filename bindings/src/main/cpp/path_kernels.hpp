#pragma once

#include <cstdint>
#include <span>

#include "sluice/shortest_paths.hpp"

namespace sluice::jni {

// Takes the graph array by array, as Java passes it.
struct PairSearch final : ShortestPaths {
  PairSearch(Context& context, std::span<const int> tail, std::span<const int> head,
             std::span<const std::uint8_t> through, std::span<const int> origin,
             std::span<const int> destination)
      : ShortestPaths(context, {tail, head, through, origin, destination}) {}
};

}  // namespace sluice::jni
