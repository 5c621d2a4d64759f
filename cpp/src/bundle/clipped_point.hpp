// The direction that some multipliers give: minus their slope over the weight, within the box.
#pragma once

#include <span>
#include <vector>

namespace sluice::bundle {

class ClippedPoint {
 public:
  // Starts with the unclipped direction at zero. The box must outlive this.
  ClippedPoint(std::span<const double> lower, std::span<const double> upper)
      : lower_(lower), upper_(upper), direction_(lower.size()), unclipped_(lower.size()) {}

  [[nodiscard]] std::span<const double> direction() const { return direction_; }
  // Moves by differences, and so keeps more digits than a new sum of large slopes would.
  [[nodiscard]] std::span<const double> unclipped() const { return unclipped_; }
  // The largest magnitude in the direction.
  [[nodiscard]] double size() const { return size_; }

  // Takes step * change from the unclipped direction.
  void move(std::span<const double> change, double step);

  // The step of `move`, up to a limit, at which change . direction has fallen by `fall`. That is
  // where the dual objective, which is piecewise quadratic, is least.
  double step_for(std::span<const double> change, double fall, double limit);

 private:
  // A coordinate's share of the curvature begins or ends at this step.
  struct Kink {
    double step;
    double curvature;
  };

  double collect_kinks(std::span<const double> change, double limit);

  std::span<const double> lower_;
  std::span<const double> upper_;
  std::vector<double> direction_;
  std::vector<double> unclipped_;
  std::vector<Kink> kinks_;
  double size_ = 0;
};

}  // namespace sluice::bundle
