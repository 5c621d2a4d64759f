// The passes of an interior point on arrays that Java lends in place, whose lengths it has checked.
#pragma once

#include <cstddef>
#include <span>

#include "sluice/arc_sweeps.hpp"
#include "sluice/bounds.hpp"

namespace sluice::jni {

class LentBounds : public Bounds {
 public:
  using Bounds::Bounds;

  void place(const double* lower_slack, const double* lower_dual, const double* upper_slack,
             const double* upper_dual) {
    Bounds::place(all(lower_slack), all(lower_dual), all(upper_slack), all(upper_dual));
  }
  double gain(const double* reduced_cost) { return Bounds::gain(all(reduced_cost)); }
  void find_curvature(double* curvature) { Bounds::find_curvature(all(curvature)); }
  void aim_at(double target, double share, const double* reduced_cost, double* force) {
    Bounds::aim_at(target, share, all(reduced_cost), all(force));
  }
  void aim_at_band(double least, double most, double primal_step, double dual_step,
                   const double* reduced_cost, double* force) {
    Bounds::aim_at_band(least, most, primal_step, dual_step, all(reduced_cost), all(force));
  }
  void probe(const double* trial_dx, double* primal_loss, double* dual_loss) {
    Bounds::probe(all(trial_dx), {primal_loss, kParts + 1}, {dual_loss, kParts + 1});
  }
  void blend(const double* trial_dx, double primal_weight, double dual_weight) {
    Bounds::blend(all(trial_dx), primal_weight, dual_weight);
  }
  void move(double primal_step, double dual_step, double* x) {
    Bounds::move(primal_step, dual_step, all(x));
  }

 private:
  template <class T>
  std::span<T> all(T* values) const {
    return {values, static_cast<std::size_t>(variables())};
  }
};

class LentSweeps : public ArcSweeps {
 public:
  using ArcSweeps::ArcSweeps;

  void place(const int* tail, const int* head, const int* link, const double* weight,
             const double* cost, const double* quadratic, int quadratics) {
    ArcSweeps::place(by_arc(tail), by_arc(head), by_arc(link), by_arc(weight), by_arc(cost),
                     {quadratic, static_cast<std::size_t>(quadratics)});
  }
  double evaluate(const double* x, const double* y, double* left, double* reduced_cost) {
    return ArcSweeps::evaluate(by_arc(x), by_row(y), by_row(left), by_arc(reduced_cost));
  }
  void invert(const double* curvature, double* scaling) {
    ArcSweeps::invert(by_arc(curvature), by_arc(scaling));
  }
  void push(const double* scaling, const double* force, double* dx, double* left) {
    ArcSweeps::push(by_arc(scaling), by_arc(force), by_arc(dx), by_row(left));
  }
  void pull(const double* scaling, const double* dy, double* dx, double* left) {
    ArcSweeps::pull(by_arc(scaling), by_row(dy), by_arc(dx), by_row(left));
  }

 private:
  template <class T>
  std::span<T> by_arc(T* values) const {
    return {values, static_cast<std::size_t>(arcs())};
  }
  template <class T>
  std::span<T> by_row(T* values) const {
    return {values, static_cast<std::size_t>(rows())};
  }
};

}  // namespace sluice::jni
