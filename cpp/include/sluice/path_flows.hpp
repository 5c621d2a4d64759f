// The path flows of a traffic assignment, with the moves of Bertsekas and Gafni, "Projected Newton
// methods and optimization of multicommodity flows". org.sluice.kernel.PathFlows has the contract.
#pragma once

#include <memory>
#include <span>

#include "sluice/context.hpp"
#include "sluice/shortest_paths.hpp"

namespace sluice {

// Each pair pays one tariff: a fixed cost on each arc, which bars the arc if it is infinite.
struct Trips {
  PairGraph graph;
  std::span<const double> demand;      // By pair.
  std::span<const int> tariff;         // By pair.
  std::span<const double> fixed_cost;  // By tariff, and then by arc.
};

// Path i belongs to pair[i], carries flow[i], and has arcs[start[i]] up to arcs[start[i + 1]].
template <class Index, class Amount>
struct LoadedPaths {
  std::span<Index> pair;
  std::span<Amount> flow;
  std::span<Index> start;
  std::span<Index> arcs;
};

struct PathCount {
  int paths;
  int arcs;
};

struct Survey {
  double shortest = 0;  // The cost of all demand on shortest paths.
  double excess = 0;    // What the flows cost beyond that.
};

// When conjugate gradients stop, and how much their matrix is damped.
struct NewtonRule {
  int most_steps;
  double residual_share;
  bool stops_at_bound;
  double damping;
};

// The caller vouches for the arguments' sizes and indices. No result depends on the number of
// threads. The context must outlive this; the trips need not.
class PathFlows {
 public:
  // The start's paths ascend by pair, lead from its origin to its destination with no node twice,
  // and have flow. They share its demand in proportion.
  PathFlows(Context& context, const Trips& trips, LoadedPaths<const int, const double> start);
  ~PathFlows();
  PathFlows(const PathFlows&) = delete;
  PathFlows& operator=(const PathFlows&) = delete;

  void load(std::span<double> arc_flow) const;

  Survey survey(std::span<const double> length);

  // Must follow a survey at once. Adds each shortest path that saves more than this share of its
  // pair's length, and drops the longer ones that are empty.
  void extend(double least_saving);

  // What the flows cost beyond the shortest of the known paths.
  double excess(std::span<const double> length);

  // These two propose flows. They write the change by arc, and return the objective's slope.
  double propose_sweep(std::span<const double> gradient, std::span<const double> curvature,
                       std::span<double> change);
  double propose_step(double step, std::span<double> change);

  // Finds the direction for propose_step, and returns the number of conjugate gradient steps.
  int aim(std::span<const double> gradient, std::span<const double> curvature,
          const NewtonRule& rule);

  // Holds the paths that the projection cuts short, and solves on for the others.
  int refine();

  // Moves this share of the way to the last proposal.
  void accept(double share);

  // The paths that had flow at the last complete survey. Throws std::bad_alloc if an int can't
  // count their arcs.
  [[nodiscard]] PathCount count_surveyed() const;
  void write_surveyed(LoadedPaths<int, double> paths) const;

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
