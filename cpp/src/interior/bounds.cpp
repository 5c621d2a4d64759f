#include "sluice/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "interior/ranges.hpp"
#include "large_array.hpp"

namespace sluice {
namespace {

using interior::for_entries;
using interior::for_packs;
using interior::if_active;
using interior::kRange;
using interior::Losses;
using interior::Range;
using interior::Side;
using interior::sum_entries;

constexpr double kInfinity = std::numeric_limits<double>::infinity();

// dx, and four arrays for each side.
constexpr std::size_t kArrays = 9;

// Fewer ranges than this are done before another thread has woken.
constexpr int kRangesToATask = 4;

// For each blend, the largest share that it takes of any quantity. A NaN counts for nothing.
template <class Pack>
class LargestLosses {
 public:
  void add(const Pack& current, const Pack& trial) {
    SLUICE_UNROLL
    for (int part = 1; part < Bounds::kParts; ++part) {
      const double weight = static_cast<double>(part) / Bounds::kParts;
      raise(part, current * (1 - weight) + trial * weight);
    }
    raise(0, current);
    raise(Bounds::kParts, trial);
  }

  void add_to(Losses& losses) const {
    for (int part = 0; part <= Bounds::kParts; ++part) {
      losses[part] = std::max(losses[part], std::ranges::max(largest_[part].lanes()));
    }
  }

 private:
  void raise(int part, const Pack& share) {
    largest_[part] = where_less(largest_[part], share, share, largest_[part]);
  }

  std::array<Pack, Bounds::kParts + 1> largest_{};
};

// Probes whole packs from `first` on, and returns where they end.
template <class Pack>
int probe_packs(int first, Range& range, const Side side, const double* trial_dx) {
  const Pack one = Pack::filled(1);
  const double* dx = range.dx;
  LargestLosses<Pack> primal;
  LargestLosses<Pack> dual;
  const int end = for_packs<Pack>(first, range.size, [&](auto at) {
    const Pack per_slack = one * -side.sign / at(side.slack);
    const Pack z = at(side.dual);
    const Pack per_dual = if_active(z, one * -1 / z);
    const Pack lost = at(trial_dx) * per_slack;
    const Pack trial_dz = at(side.trial) - z * (one - lost);
    at.set(side.trial, trial_dz);
    primal.add(at(dx) * per_slack, lost);
    dual.add(at(side.dz) * per_dual, trial_dz * per_dual);
  });
  primal.add_to(range.primal_loss);
  dual.add_to(range.dual_loss);
  return end;
}

template <int Width>
void blend_toward(double* current, const double* trial, double weight, int size) {
  if (weight == 1) {
    std::copy_n(trial, size, current);
  } else if (weight > 0) {
    for_entries<Width>(
        size, [=](auto at) { at.set(current, at(current) + (at(trial) - at(current)) * weight); });
  }
}

}  // namespace

class Bounds::State {
 public:
  State(Context& context, int variables)
      : context_(context),
        variables_(variables),
        stride_((std::min(variables, kRange) + std::size_t{7}) / 8 * 8),
        storage_(kArrays * stride_ * ((variables + std::size_t{kRange} - 1) / kRange)) {
    double* next = storage_.data();
    const auto take = [&] { return std::exchange(next, next + stride_); };
    for (std::size_t first = 0; first < static_cast<std::size_t>(variables); first += kRange) {
      ranges_.push_back(
          {first,
           static_cast<int>(std::min<std::size_t>(kRange, variables - first)),
           take(),
           {{{1, take(), take(), take(), take()}, {-1, take(), take(), take(), take()}}}});
    }
    // This also starts the threads, which is all that could throw in a pass.
    for_ranges([](auto, Range& range) { std::fill_n(range.dx, range.size, 0.0); });
  }

  [[nodiscard]] int variables() const { return variables_; }
  [[nodiscard]] const Side& lower_side(int variable) const {
    return ranges_[variable / kRange].sides[0];
  }
  [[nodiscard]] std::span<const Range> ranges() const { return ranges_; }

  // In parallel: body(Constant<width>, range) for each range, at this machine's vector level.
  template <class Body>
  void for_ranges(Body body) {
    const int count = static_cast<int>(ranges_.size());
    context_.parallel_for((count + kRangesToATask - 1) / kRangesToATask, [&](int task, int) {
      lanes::with_widest_lanes([&](auto width) {
        for (int i = task * kRangesToATask; i < std::min(count, (task + 1) * kRangesToATask); ++i) {
          body(width, ranges_[i]);
        }
      });
    });
  }

  // Sums term(range, side, At) over all bounds, absent ones included.
  template <class Term>
  double sum(Term term) {
    for_ranges([&](auto width, Range& range) {
      range.sum = 0;
      for_used_sides(range, [&](const Side side) {
        range.sum +=
            sum_entries<width()>(range.size, [&](auto at) { return term(range, side, at); });
      });
    });
    double total = 0;
    for (const Range& range : ranges_) {
      total += range.sum;
    }
    return total;
  }

  // Sets each aim to aim(s, z, ds, dz), and finds their force.
  template <class Aim>
  void set_aims(Given reduced_cost, Result force, Aim aim) {
    for_ranges([&](auto width, Range& range) {
      const double* cost = &reduced_cost[range.first];
      const double* dx = range.dx;
      double* total = &force[range.first];
      for_entries<width()>(range.size, [=](auto at) { at.set(total, at(cost) * -1); });
      for_used_sides(range, [&](const Side side) {
        for_entries<width()>(range.size, [=](auto at) {
          const auto z = at(side.dual);
          const auto value = if_active(z, aim(at(side.slack), z, at(dx) * side.sign, at(side.dz)));
          at.set(side.trial, value);
          at.set(total, at(total) + value * side.sign);
        });
      });
    });
  }

  template <class Body>
  static void for_used_sides(Range& range, Body body) {
    for (Side& side : range.sides) {
      if (side.used) {
        body(side);
      }
    }
  }

 private:
  Context& context_;
  int variables_;
  std::size_t stride_;
  LargeArray<double> storage_;
  std::vector<Range> ranges_;
};

Bounds::Bounds(Context& context, int variables)
    : state_(std::make_unique<State>(context, variables)) {}

Bounds::~Bounds() = default;

int Bounds::variables() const { return state_->variables(); }

void Bounds::place(Given lower_slack, Given lower_dual, Given upper_slack, Given upper_dual) {
  state_->for_ranges([&](auto, Range& range) {
    for (Side& side : range.sides) {
      const Given slack =
          (side.sign > 0 ? lower_slack : upper_slack).subspan(range.first, range.size);
      const Given dual = (side.sign > 0 ? lower_dual : upper_dual).subspan(range.first, range.size);
      side.used = std::ranges::any_of(slack, [](double s) { return s < kInfinity; });
      if (side.used) {
        std::ranges::copy(slack, side.slack);
        std::ranges::copy(dual, side.dual);
        std::fill_n(side.dz, range.size, 0.0);
        std::fill_n(side.trial, range.size, 0.0);
      }
    }
  });
}

double Bounds::lower_slack(int variable) const {
  const Side& side = state_->lower_side(variable);
  return side.used ? side.slack[variable % kRange] : kInfinity;
}

void Bounds::set_lower_dual(int variable, double dual) {
  if (lower_slack(variable) < kInfinity) {
    state_->lower_side(variable).dual[variable % kRange] = dual;
  }
}

void Bounds::lift(double amount) {
  state_->for_ranges([=](auto, Range& range) {
    State::for_used_sides(range, [&](const Side side) {
      for (int j = 0; j < range.size; ++j) {
        side.dual[j] += side.dual[j] > 0 ? amount / side.slack[j] : 0;
      }
    });
  });
}

double Bounds::products(double primal_step, double dual_step) {
  if (primal_step == 0 && dual_step == 0) {  // Then the direction need not be read.
    return state_->sum([](const Range&, const Side& side, auto at) {
      return if_active(at(side.dual), at(side.slack) * at(side.dual));
    });
  }
  return state_->sum([=](const Range& range, const Side& side, auto at) {
    const auto slack = at(side.slack) + at(range.dx) * (primal_step * side.sign);
    return if_active(at(side.dual), slack * (at(side.dual) + at(side.dz) * dual_step));
  });
}

double Bounds::gain(Given reduced_cost) {
  return state_->sum([=]<class At>(const Range& range, const Side& side, At at) {
    using Pack = typename At::Pack;
    const Pack slack = at(side.slack);
    const Pack pull = at(&reduced_cost[range.first]) * side.sign;
    return where_less(slack, Pack::filled(kInfinity), slack, Pack{}) *
           where_less(pull, Pack{}, Pack{}, pull);
  });
}

void Bounds::find_curvature(Result curvature) {
  state_->for_ranges([=](auto width, Range& range) {
    double* total = &curvature[range.first];
    std::fill_n(total, range.size, 0.0);
    State::for_used_sides(range, [&](const Side side) {
      for_entries<width()>(
          range.size, [=](auto at) { at.set(total, at(total) + at(side.dual) / at(side.slack)); });
    });
  });
}

void Bounds::aim_at(double target, double share, Given reduced_cost, Result force) {
  state_->set_aims(reduced_cost, force,
                   [=]<class Pack>(const Pack& s, const Pack&, const Pack& ds, const Pack& dz) {
                     return (Pack::filled(target) - ds * dz * share) / s;
                   });
}

void Bounds::aim_at_band(double least, double most, double primal_step, double dual_step,
                         Given reduced_cost, Result force) {
  state_->set_aims(reduced_cost, force,
                   [=]<class Pack>(const Pack& s, const Pack& z, const Pack& ds, const Pack& dz) {
                     const Pack reached = (s + ds * primal_step) * (z + dz * dual_step);
                     const Pack wanted = min(max(reached, Pack::filled(least)), Pack::filled(most));
                     return dz + z + (z * ds + max(wanted - reached, Pack::filled(-most))) / s;
                   });
}

void Bounds::probe(Given trial_dx, Result primal_loss, Result dual_loss) {
  state_->for_ranges([=](auto width, Range& range) {
    range.primal_loss = range.dual_loss = {};
    State::for_used_sides(range, [&](const Side& side) {
      const double* trial = &trial_dx[range.first];
      const int end = probe_packs<lanes::Pack<width()>>(0, range, side, trial);
      probe_packs<lanes::Pack<1>>(end, range, side, trial);
    });
  });
  std::ranges::fill(primal_loss, 0.0);
  std::ranges::fill(dual_loss, 0.0);
  for (const Range& range : state_->ranges()) {
    for (int part = 0; part <= kParts; ++part) {
      primal_loss[part] = std::max(primal_loss[part], range.primal_loss[part]);
      dual_loss[part] = std::max(dual_loss[part], range.dual_loss[part]);
    }
  }
}

void Bounds::blend(Given trial_dx, double primal_weight, double dual_weight) {
  state_->for_ranges([=](auto width, Range& range) {
    blend_toward<width()>(range.dx, &trial_dx[range.first], primal_weight, range.size);
    State::for_used_sides(range, [&](Side& side) {
      if (dual_weight == 1) {
        std::swap(side.dz, side.trial);  // The next aims overwrite the trial anyway.
      } else {
        blend_toward<width()>(side.dz, side.trial, dual_weight, range.size);
      }
    });
  });
}

void Bounds::move(double primal_step, double dual_step, Result x) {
  state_->for_ranges([=](auto width, Range& range) {
    const auto advance = [&](double* values, const double* change, double step) {
      for_entries<width()>(range.size,
                           [=](auto at) { at.set(values, at(values) + at(change) * step); });
    };
    advance(&x[range.first], range.dx, primal_step);
    State::for_used_sides(range, [&](const Side& side) {
      advance(side.slack, range.dx, primal_step * side.sign);
      advance(side.dual, side.dz, dual_step);
    });
  });
}

}  // namespace sluice
