// Congested grids, for the tests and benchmarks of path flows.
#pragma once

#include <algorithm>
#include <functional>
#include <random>
#include <vector>

#include "sluice/path_flows.hpp"
#include "test_graphs.hpp"
#include "test_pair_graphs.hpp"

namespace sluice::test {

// Each arc's length is a fixed cost, by one of two tariffs, plus its curvature times its flow.
struct Congestion {
  std::mt19937 random;
  PairInstance network;
  std::vector<double> demand;
  std::vector<int> tariff;
  std::vector<double> fixed_cost;
  std::vector<double> curvature;
  std::vector<double> change;
  PathFlows paths;

  // All demand starts on its paths of least fixed cost.
  Congestion(Context& context, int seed, int side, int origins, int destinations)
      : random(seed),
        network(random, grid_graph(side, side), origins, destinations),
        demand(network.pairs(), 1.0 / 3),
        tariff(alternating(network.pairs())),
        fixed_cost(two_tariffs()),
        curvature(network.random_lengths(random, 1, 9, 1.0 / network.pairs() * side)),
        change(curvature.size()),
        paths(context, trips(), {}) {
    paths.survey(gradient());
    paths.extend(0);
  }

  [[nodiscard]] Trips trips() const { return {network.graph(), demand, tariff, fixed_cost}; }

  [[nodiscard]] std::vector<double> flow() const {
    std::vector<double> by_arc(curvature.size());
    paths.load(by_arc);
    return by_arc;
  }

  [[nodiscard]] std::vector<double> gradient() const {
    std::vector<double> by_arc = flow();
    std::ranges::transform(by_arc, curvature, by_arc.begin(), std::multiplies());
    return by_arc;
  }

  // Returns the gap before the round. Each proposal is followed as far as the objective falls.
  double round() {
    const Survey survey = paths.survey(gradient());
    paths.extend(0);
    paths.aim(gradient(), curvature, {50, 1e-3, false, 0.1});
    paths.refine();
    follow(paths.propose_step(1, change));
    for (int sweep = 0; sweep < 4; ++sweep) {
      follow(paths.propose_sweep(gradient(), curvature, change));
    }
    return survey.excess / survey.shortest;
  }

 private:
  static std::vector<int> alternating(int pairs) {
    std::vector<int> tariffs(pairs);
    std::ranges::generate(tariffs, [next = 0]() mutable { return next++ % 2; });
    return tariffs;
  }

  std::vector<double> two_tariffs() {
    std::vector<double> costs = network.random_lengths(random, 1, 3);
    const std::vector<double> second = network.random_lengths(random, 0, 3);
    costs.insert(costs.end(), second.begin(), second.end());
    return costs;
  }

  void follow(double slope) {
    double bend = 0;
    for (std::size_t arc = 0; arc < change.size(); ++arc) {
      bend += curvature[arc] * change[arc] * change[arc];
    }
    paths.accept(slope < 0 ? std::min(1.0, -slope / bend) : 0);
  }
};

}  // namespace sluice::test
