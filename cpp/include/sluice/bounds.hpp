// The bounds of an interior point, with slacks s and duals z, and the direction (dx, dz) in which
// it is about to move. The Java interface org.sluice.kernel.interior.Bounds states each contract.
//
// The passes are bound by memory. They are short, so they don't poll, and they never throw.
#pragma once

#include <memory>
#include <span>

#include "sluice/context.hpp"

namespace sluice {

class Bounds {
 public:
  using Given = std::span<const double>;
  using Result = std::span<double>;

  // The blends of a direction and a trial give the trial the weights 0, 1/kParts, ..., 1.
  static constexpr int kParts = 8;

  // Starts with no bounds. All arrays but the losses have an entry for each variable.
  Bounds(Context& context, int variables);
  ~Bounds();
  Bounds(const Bounds&) = delete;
  Bounds& operator=(const Bounds&) = delete;

  [[nodiscard]] int variables() const;

  // An infinite slack, with a dual of zero, stands for no bound.
  void place(Given lower_slack, Given lower_dual, Given upper_slack, Given upper_dual);

  [[nodiscard]] double lower_slack(int variable) const;
  void set_lower_dual(int variable, double dual);
  void lift(double amount);

  double products(double primal_step, double dual_step);
  double gain(Given reduced_cost);
  void find_curvature(Result curvature);

  void aim_at(double target, double share, Given reduced_cost, Result force);
  void aim_at_band(double least, double most, double primal_step, double dual_step,
                   Given reduced_cost, Result force);
  void probe(Given trial_dx, Result primal_loss, Result dual_loss);
  void blend(Given trial_dx, double primal_weight, double dual_weight);
  void move(double primal_step, double dual_step, Result x);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
