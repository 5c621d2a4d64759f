#include "newton_direction.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "sluice/conjugate_gradients.hpp"

namespace sluice::traffic {
namespace {

// The paper's epsilon: a column is nearly empty up to this share of its reference's flow.
constexpr double kNearlyEmpty = 1e-3;

// A column that is to grow has at least this share of its reference's flow as room.
constexpr double kRoomToGrow = 0.1;

}  // namespace

int NewtonDirection::aim(const Context& context, const Choices& choices, const Stages& lengths,
                         std::span<const double> curvature, const NewtonRule& rule) {
  rule_ = rule;
  curvature_.assign(curvature.begin(), curvature.end());
  reference_.resize(choices.blocks.size());
  direction_.assign(choices.columns(), 0);
  free_.clear();
  force_.clear();
  scale_.clear();
  for (int block = 0; block < choices.blocks.size(); ++block) {
    context.poll();
    partition(choices, block, lengths);
  }
  damp(rule.damping);
  solution_.assign(free_.size(), 0);
  residual_ = force_;
  goal_ = rule.residual_share * rule.residual_share * energy(force_);
  return solve(context, choices);
}

int NewtonDirection::refine(const Context& context, const Choices& choices) {
  std::vector<double> change(choices.columns());
  project(choices, 1, change);
  for (std::size_t i = 0; i < free_.size(); ++i) {
    if (change[free_[i].column] != solution_[i]) {
      solution_[i] = change[free_[i].column];
      scale_[i] = 0;
    }
  }
  multiply(choices, solution_, residual_);
  std::ranges::transform(force_, residual_, residual_.begin(), std::minus());
  return solve(context, choices);
}

int NewtonDirection::solve(const Context& context, const Choices& choices) {
  const int steps = conjugate_gradients(
      [&](std::span<const double> in, std::span<double> out) {
        context.poll();
        multiply(choices, in, out);
      },
      [&](std::span<const double> in, std::span<double> out) {
        std::ranges::transform(in, scale_, out.begin(), std::multiplies());
      },
      [&](std::span<const double> residual) {
        return energy(residual) <= goal_ || (rule_.stops_at_bound && passes_bound(choices));
      },
      rule_.most_steps, solution_, residual_);
  for (std::size_t i = 0; i < free_.size(); ++i) {
    direction_[free_[i].column] = solution_[i];
  }
  return steps;
}

// A column with no curvature has no row in H, so it steps alone too, as far as it can.
void NewtonDirection::partition(const Choices& choices, int block, const Stages& lengths) {
  const int reference = reference_[block] = choices.fullest(block);
  const int reference_variant = choices.blocks.item(reference);
  const double held = choices.flow[reference];
  for (int j = choices.blocks.start(block); j < choices.blocks.start(block + 1); ++j) {
    const int variant = choices.blocks.item(j);
    const double gradient = lengths.by_variant[variant] - lengths.by_variant[reference_variant];
    const double flow = choices.flow[j];
    if (j == reference || (flow == 0 && gradient >= 0)) {
      continue;
    }
    const double diagonal = exchange_.curvature(choices, reference, j, curvature_);
    if (diagonal == 0 || (flow <= kNearlyEmpty * held && flow * diagonal < gradient)) {
      direction_[j] = gradient == 0 ? 0 : std::clamp(-gradient / diagonal, -held, held);
    } else {
      const double room = std::max(flow, gradient < 0 ? kRoomToGrow * held : 0);
      free_.push_back({j, variant, reference_variant, room});
      force_.push_back(-gradient);
      scale_.push_back(diagonal);
    }
  }
}

void NewtonDirection::damp(double factor) {
  double pull = 0;
  double room = 0;
  for (std::size_t i = 0; i < free_.size(); ++i) {
    pull += free_[i].room * std::abs(force_[i]);
    room += free_[i].room;
  }
  damping_.resize(free_.size());
  for (std::size_t i = 0; i < free_.size(); ++i) {
    damping_[i] = factor * (pull / room) / free_[i].room;
    scale_[i] = 1 / (scale_[i] + damping_[i]);
  }
}

void NewtonDirection::multiply(const Choices& choices, std::span<const double> in,
                               std::span<double> out) {
  std::vector<double>& by_variant = stages_.by_variant;
  by_variant.assign(choices.variants.size(), 0);
  for (std::size_t i = 0; i < free_.size(); ++i) {
    by_variant[free_[i].variant] += in[i];
    by_variant[free_[i].reference_variant] -= in[i];
  }
  std::ranges::fill(by_arc_, 0.0);
  choices.scatter(stages_, by_arc_);
  std::ranges::transform(by_arc_, curvature_, by_arc_.begin(), std::multiplies());
  choices.gather(by_arc_, stages_);
  for (std::size_t i = 0; i < free_.size(); ++i) {
    out[i] =
        by_variant[free_[i].variant] - by_variant[free_[i].reference_variant] + damping_[i] * in[i];
  }
}

// The residual's square, in the scaled norm.
double NewtonDirection::energy(std::span<const double> residual) const {
  double sum = 0;
  for (std::size_t i = 0; i < free_.size(); ++i) {
    sum += scale_[i] * residual[i] * residual[i];
  }
  return sum;
}

bool NewtonDirection::passes_bound(const Choices& choices) const {
  for (std::size_t i = 0; i < free_.size(); ++i) {
    if (choices.flow[free_[i].column] + solution_[i] < 0) {
      return true;
    }
  }
  return false;
}

// Where a reference would be overdrawn, that block alone takes a shorter step.
void NewtonDirection::project(const Choices& choices, double step, std::span<double> change) const {
  for (int block = 0; block < choices.blocks.size(); ++block) {
    const int first = choices.blocks.start(block);
    const int end = choices.blocks.start(block + 1);
    const double held = choices.flow[reference_[block]];
    double drawn = 0;
    for (int j = first; j < end; ++j) {
      change[j] = std::max(step * direction_[j], -choices.flow[j]);
      drawn += change[j];
    }
    for (int j = first; drawn > held && j < end; ++j) {
      change[j] *= held / drawn;
    }
    change[reference_[block]] = -std::min(drawn, held);
  }
}

}  // namespace sluice::traffic
