#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "sluice/path_flows.hpp"

namespace sluice::jni {

// Takes and gives its structures as Java passes them.
struct TripFlows final : PathFlows {
  TripFlows(Context& context, std::span<const int> tail, std::span<const int> head,
            std::span<const std::uint8_t> through, std::span<const int> origin,
            std::span<const int> destination, std::span<const double> demand,
            std::span<const int> tariff, std::span<const double> fixed_cost,
            std::span<const int> pair, std::span<const double> flow, std::span<const int> start,
            std::span<const int> arcs)
      : PathFlows(context, {{tail, head, through, origin, destination}, demand, tariff, fixed_cost},
                  {pair, flow, start, arcs}) {}

  void survey_into(std::span<const double> length, std::span<double> result) {
    const Survey found = survey(length);
    result[0] = found.shortest;
    result[1] = found.excess;
  }

  int aim_by(std::span<const double> gradient, std::span<const double> curvature, int most_steps,
             double residual_share, bool stops_at_bound, double damping) {
    return aim(gradient, curvature, {most_steps, residual_share, stops_at_bound, damping});
  }

  void count_into(std::span<int> result) const {
    const PathCount count = count_surveyed();
    result[0] = count.paths;
    result[1] = count.arcs;
  }

  // The arrays have the sizes that the count implies.
  void write_in_place(std::size_t paths, std::size_t arc_count, int* pair, double* flow, int* start,
                      int* arcs) const {
    write_surveyed({{pair, paths}, {flow, paths}, {start, paths + 1}, {arcs, arc_count}});
  }
};

}  // namespace sluice::jni
