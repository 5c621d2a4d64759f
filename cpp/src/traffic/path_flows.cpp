#include "sluice/path_flows.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <new>
#include <stdexcept>
#include <vector>

#include "newton_direction.hpp"
#include "pool.hpp"
#include "pricing.hpp"
#include "shift_sweep.hpp"
#include "splicer.hpp"

namespace sluice {

class PathFlows::State {
 public:
  // What the flows are ready for.
  enum class Ready : std::uint8_t { nothing, extending, stepping };

  State(Context& context, const Trips& trips, LoadedPaths<const int, const double> start)
      : context(context),
        demands(trips),
        pool(context, demands, start),
        pricing(context, demands, trips.graph),
        sweep(demands.arcs()),
        newton(demands.arcs()) {
    remember_flows();
  }

  void remember_flows() {
    surveyed = pool.choices().flow;
    proposal.assign(surveyed.size(), 0);
  }

  void measure(std::span<const double> length) {
    ready = Ready::nothing;
    context.poll();
    pool.choices().measure(length, lengths);
  }

  void require(Ready wanted, const char* message) const {
    if (ready != wanted) {
      throw std::logic_error(message);
    }
  }

  // Writes the proposal's change by arc, and returns its slope under the lengths last measured.
  double assess(std::span<double> change) {
    std::ranges::fill(change, 0.0);
    pool.choices().scatter(proposal, flows, change);
    double slope = 0;
    for (std::size_t detour = 0; detour < flows.by_detour.size(); ++detour) {
      slope += flows.by_detour[detour] * lengths.by_detour[detour];
    }
    return slope;
  }

  // visit(pair, flow, detours) for each path that had flow at the last survey.
  template <class Visit>
  void for_each_surveyed(Visit visit) const {
    const traffic::Choices& choices = pool.choices();
    for (int pair = 0; pair < demands.pairs(); ++pair) {
      const int block = pool.block(pair);
      if (block == traffic::Pool::kAnchorAlone) {
        visit(pair, demands.amount[pair], std::span<const int>());
      } else if (block != traffic::Pool::kNoPath) {
        const double total = choices.total(block, surveyed);
        for (int j = choices.blocks.start(block); j < choices.blocks.start(block + 1); ++j) {
          if (const double share = surveyed[j] / total; share > 0) {
            visit(pair, share * demands.amount[pair], choices.detours_of(j));
          }
        }
      }
    }
  }

  Context& context;
  traffic::Demands demands;
  traffic::Pool pool;
  traffic::Pricing pricing;
  traffic::ShiftSweep sweep;
  traffic::NewtonDirection newton;
  traffic::Stages lengths;
  traffic::Stages flows;
  std::vector<double> surveyed;  // The flow by column at the last survey.
  std::vector<double> proposal;  // A change by column.
  Ready ready = Ready::nothing;
};

PathFlows::PathFlows(Context& context, const Trips& trips,
                     LoadedPaths<const int, const double> start)
    : state_(std::make_unique<State>(context, trips, start)) {}

PathFlows::~PathFlows() = default;

void PathFlows::load(std::span<double> arc_flow) const { state_->pool.load(arc_flow); }

Survey PathFlows::survey(std::span<const double> length) {
  State& state = *state_;
  state.measure(length);
  const Survey found = state.pricing.survey(state.pool, length, state.lengths);
  state.remember_flows();
  state.ready = State::Ready::extending;
  return found;
}

void PathFlows::extend(double least_saving) {
  State& state = *state_;
  state.require(State::Ready::extending, "extend must follow a survey");
  state.ready = State::Ready::nothing;
  state.pool.renew(state.lengths, state.pricing.offers(least_saving));
  state.remember_flows();
}

double PathFlows::excess(std::span<const double> length) {
  state_->measure(length);
  return state_->pool.choices().excess(state_->lengths);
}

double PathFlows::propose_sweep(std::span<const double> gradient, std::span<const double> curvature,
                                std::span<double> change) {
  State& state = *state_;
  state.measure(gradient);
  state.sweep.run(state.pool.choices(), gradient, curvature, state.proposal);
  return state.assess(change);
}

int PathFlows::aim(std::span<const double> gradient, std::span<const double> curvature,
                   const NewtonRule& rule) {
  State& state = *state_;
  state.measure(gradient);
  const int steps =
      state.newton.aim(state.context, state.pool.choices(), state.lengths, curvature, rule);
  state.ready = State::Ready::stepping;
  return steps;
}

int PathFlows::refine() {
  State& state = *state_;
  state.require(State::Ready::stepping, "a step must follow aim");
  return state.newton.refine(state.context, state.pool.choices());
}

double PathFlows::propose_step(double step, std::span<double> change) {
  State& state = *state_;
  state.require(State::Ready::stepping, "a step must follow aim");
  state.context.poll();
  state.newton.project(state.pool.choices(), step, state.proposal);
  return state.assess(change);
}

void PathFlows::accept(double share) {
  const std::span<double> flow = state_->pool.flow();
  for (std::size_t column = 0; column < flow.size(); ++column) {
    flow[column] = std::max(0.0, flow[column] + share * state_->proposal[column]);
  }
  std::ranges::fill(state_->proposal, 0.0);
  state_->ready = State::Ready::nothing;
}

PathCount PathFlows::count_surveyed() const {
  const traffic::Pool& pool = state_->pool;
  std::size_t paths = 0;
  std::size_t arcs = 0;
  state_->for_each_surveyed([&](int pair, double, std::span<const int> detours) {
    ++paths;
    arcs += traffic::spliced_size(pool.anchor(pair), pool.choices(), detours);
  });
  if (std::max(paths, arcs) >= std::numeric_limits<int>::max()) {
    throw std::bad_alloc();
  }
  return {.paths = static_cast<int>(paths), .arcs = static_cast<int>(arcs)};
}

void PathFlows::write_surveyed(LoadedPaths<int, double> paths) const {
  const traffic::Pool& pool = state_->pool;
  int path = 0;
  paths.start[0] = 0;
  state_->for_each_surveyed([&](int pair, double flow, std::span<const int> detours) {
    const int* end = traffic::splice(pool.anchor(pair), pool.choices(), detours,
                                     paths.arcs.data() + paths.start[path]);
    paths.pair[path] = pair;
    paths.flow[path] = flow;
    paths.start[++path] = static_cast<int>(end - paths.arcs.data());
  });
}

}  // namespace sluice
