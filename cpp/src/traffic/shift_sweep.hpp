#pragma once

#include <span>
#include <vector>

#include "choices.hpp"
#include "exchange.hpp"

namespace sluice::traffic {

// A Gauss-Seidel pass over the blocks, on the objective's quadratic model.
class ShiftSweep {
 public:
  explicit ShiftSweep(int arcs) : exchange_(arcs) {}

  // Writes the change by column.
  void run(const Choices& choices, std::span<const double> gradient,
           std::span<const double> curvature, std::span<double> change);

 private:
  void shift(const Choices& choices, int block, std::span<const double> curvature,
             std::span<double> change);

  Exchange exchange_;
  std::vector<double> length_;  // By arc: the model's gradient after the shifts so far.
};

}  // namespace sluice::traffic
