#include "bundle/clipped_point.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>

namespace sluice::bundle {

// A fall that is met to this share at a kink ends there, since no curvature may follow.
constexpr double kRounding = 1e-9;

void ClippedPoint::move(std::span<const double> change, double step) {
  double size = 0;
  for (std::size_t i = 0; i < change.size(); ++i) {
    const double moved = unclipped_[i] - step * change[i];
    const double clipped = std::max(lower_[i], std::min(upper_[i], moved));
    unclipped_[i] = moved;
    direction_[i] = clipped;
    size = std::max(size, std::abs(clipped));
  }
  size_ = size;
}

// Returns the curvature at the start.
double ClippedPoint::collect_kinks(std::span<const double> change, double limit) {
  kinks_.clear();
  double curvature = 0;
  for (std::size_t i = 0; i < change.size(); ++i) {
    if (change[i] == 0) {
      continue;
    }
    const double inverse = 1 / change[i];
    const double at_lower = (unclipped_[i] - lower_[i]) * inverse;
    const double at_upper = (unclipped_[i] - upper_[i]) * inverse;
    const double begins = std::min(at_lower, at_upper);
    const double ends = std::max(at_lower, at_upper);
    const double square = change[i] * change[i];
    if (ends > 0 && begins < std::min(ends, limit)) {
      if (begins <= 0) {
        curvature += square;
      } else {
        kinks_.push_back({begins, square});
      }
      if (ends < limit) {
        kinks_.push_back({ends, -square});
      }
    }
  }
  return curvature;
}

double ClippedPoint::step_for(std::span<const double> change, double fall, double limit) {
  double curvature = collect_kinks(change, limit);
  std::ranges::make_heap(kinks_, std::greater{}, &Kink::step);
  const double rounding = kRounding * fall;
  double step = 0;
  while (!kinks_.empty() && (kinks_.front().step - step) * curvature < fall - rounding) {
    const Kink kink = kinks_.front();
    std::ranges::pop_heap(kinks_, std::greater{}, &Kink::step);
    kinks_.pop_back();
    fall -= (kink.step - step) * curvature;
    step = kink.step;
    curvature = std::max(0.0, curvature + kink.curvature);
  }
  return std::min(limit, step + fall / curvature);
}

}  // namespace sluice::bundle
