// The two-metric projection. In each block the fullest column is the *reference*, and is eliminated
// through the demand. Of the other columns, those that are nearly empty and longer than it take a
// diagonally scaled step. The rest are *free*, and solve
//
//   (H + damping) d = -g
//
// by conjugate gradients, where g is a column's length less its reference's, and H is applied by
// sending d through the arcs and gathering their curvature times that flow.
//
// H is singular, since there are more paths than arcs, and an undamped d would run far past the
// bounds. So each column is damped by the mean |g| over the *room* that it has to move. That term
// vanishes with g, which keeps the convergence superlinear, as in Yamashita and Fukushima, "On the
// rate of convergence of the Levenberg-Marquardt method".
#pragma once

#include <span>
#include <vector>

#include "choices.hpp"
#include "exchange.hpp"
#include "sluice/path_flows.hpp"

namespace sluice::traffic {

class NewtonDirection {
 public:
  explicit NewtonDirection(int arcs) : exchange_(arcs), by_arc_(arcs) {}

  // Both return the number of conjugate gradient steps.
  int aim(const Context& context, const Choices& choices, const Stages& lengths,
          std::span<const double> curvature, const NewtonRule& rule);
  int refine(const Context& context, const Choices& choices);

  // Writes the change by column at a step along the projection arc.
  void project(const Choices& choices, double step, std::span<double> change) const;

 private:
  struct Free {
    int column;
    int variant;
    int reference_variant;
    double room;
  };

  void partition(const Choices& choices, int block, const Stages& lengths);
  void damp(double factor);
  int solve(const Context& context, const Choices& choices);
  void multiply(const Choices& choices, std::span<const double> in, std::span<double> out);
  [[nodiscard]] double energy(std::span<const double> residual) const;
  [[nodiscard]] bool passes_bound(const Choices& choices) const;

  Exchange exchange_;
  NewtonRule rule_{};
  double goal_ = 0;                // The energy at which conjugate gradients stop.
  std::vector<double> curvature_;  // By arc.
  std::vector<int> reference_;     // By block.
  std::vector<double> direction_;  // By column.
  std::vector<Free> free_;
  std::vector<double> force_;  // By free column, like the next four: -g.
  std::vector<double> scale_;  // The diagonal of H; once damped, its inverse, or 0 if held.
  std::vector<double> residual_;
  std::vector<double> damping_;
  std::vector<double> solution_;
  Stages stages_;
  std::vector<double> by_arc_;
};

}  // namespace sluice::traffic
