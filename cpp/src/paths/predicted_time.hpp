// What the engines are chosen by: nanoseconds on one thread, fitted to road networks, planar graphs
// and grids. Only the ratios matter, and the engines mostly differ by far more than the fit's
// error.
#pragma once

#include <cmath>

namespace sluice::paths {

// The origins in a sweep: enough work at each node to hide the mispredicted end of its loop. Twice
// as many gain little, and would fill every register of AVX2.
inline constexpr int kLanes = 16;

// Set-up is spread over this many calls, which is a short solve.
inline constexpr double kExpectedCalls = 10;

// For each node that Dijkstra's method reaches, where nodes have `degree` arcs on average.
constexpr double reach_time(double degree) {
  constexpr double kPerNode = 50;
  constexpr double kPerArc = 2;
  return kPerNode + kPerArc * degree;
}

inline constexpr double kMinimumDegreeTimePerArc = 150;

struct HierarchySize {
  double edges = 0;
  double triangles = 0;

  // That of a small road network, and about the least to hope for.
  static HierarchySize at_best(double arcs) {
    constexpr double kEdgesPerArc = 2;
    constexpr double kTrianglesPerArc = 10;
    return {.edges = kEdgesPerArc * arcs, .triangles = kTrianglesPerArc * arcs};
  }

  [[nodiscard]] double build_time() const {
    constexpr double kPerEdge = 50;
    return kPerEdge * edges;
  }

  [[nodiscard]] double customization_time() const {
    constexpr double kPerEdge = 35;
    constexpr double kPerTriangle = 2.5;
    return kPerEdge * edges + kPerTriangle * triangles;
  }

  [[nodiscard]] double sweep_time(double origins) const {
    constexpr double kPerEdge = 3;
    return kPerEdge * edges * std::ceil(origins / kLanes);
  }

  [[nodiscard]] double call_time(double origins) const {
    return customization_time() + sweep_time(origins);
  }

  [[nodiscard]] bool repays_pruning(double origins) const {
    constexpr double kShareOfSweepsSaved = 0.25;
    constexpr double kShareOfCustomizationAdded = 0.5;
    return kShareOfSweepsSaved * sweep_time(origins) >
           kShareOfCustomizationAdded * customization_time();
  }
};

}  // namespace sluice::paths
