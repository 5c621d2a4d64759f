#include "shift_sweep.hpp"

#include <algorithm>
#include <limits>

namespace sluice::traffic {

void ShiftSweep::run(const Choices& choices, std::span<const double> gradient,
                     std::span<const double> curvature, std::span<double> change) {
  length_.assign(gradient.begin(), gradient.end());
  std::ranges::fill(change, 0.0);
  for (int block = 0; block < choices.blocks.size(); ++block) {
    shift(choices, block, curvature, change);
  }
}

// From the longest column that has flow to the shortest, until they are equal or it is empty.
void ShiftSweep::shift(const Choices& choices, int block, std::span<const double> curvature,
                       std::span<double> change) {
  int shortest = 0;
  int longest = 0;
  double least = std::numeric_limits<double>::infinity();
  double most = -least;
  for (int j = choices.blocks.start(block); j < choices.blocks.start(block + 1); ++j) {
    double length = 0;
    for (const int number : choices.detours_of(j)) {
      length += choices.detour(number).dot(length_.data()) + choices.fixed_cost[number];
    }
    shortest = length < least ? j : shortest;
    least = std::min(least, length);
    const bool longer = length > most && choices.flow[j] > 0;
    longest = longer ? j : longest;
    most = longer ? length : most;
  }
  if (most > least) {
    const double amount =
        std::min(choices.flow[longest],
                 (most - least) / exchange_.curvature(choices, longest, shortest, curvature));
    change[longest] = -amount;
    change[shortest] = amount;
    Exchange::for_each_arc(choices, longest, shortest, [&](int arc, double sign) {
      length_[arc] += sign * amount * curvature[arc];
    });
  }
}

}  // namespace sluice::traffic
