// Seeded programs for the direction of a bundle method.
#pragma once

#include <cstddef>
#include <limits>
#include <random>
#include <span>
#include <vector>

#include "sluice/direction_qp.hpp"

namespace sluice::test {

// Cuts of entries from -1 to 1, dealt out to the simplices in turn.
struct Cuts {
  int dimension;
  std::vector<std::vector<double>> slopes;
  std::vector<int> simplex;
  std::vector<double> offset;
  std::vector<double> total;
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> multiplier;
  std::vector<double> direction;

  Cuts(int size, int simplices, double side = std::numeric_limits<double>::infinity())
      : dimension(size),
        total(simplices, 1),
        lower(size, -side),
        upper(size, side),
        direction(size) {}

  void append(std::mt19937& random, double density, double largest_offset) {
    std::uniform_real_distribution<double> unit(0, 1);
    std::vector<double>& slope = slopes.emplace_back(dimension);
    for (double& entry : slope) {
      entry = unit(random) < density ? 2 * unit(random) - 1 : 0;
    }
    simplex.push_back(static_cast<int>(simplex.size() % total.size()));
    offset.push_back(largest_offset * unit(random));
  }

  // Sends the cuts that the program lacks.
  void send(DirectionQp& program) const {
    for (std::size_t j = program.size(); j < slopes.size(); ++j) {
      std::vector<int> index;
      std::vector<double> value;
      for (int i = 0; i < dimension; ++i) {
        if (slopes[j][i] != 0) {
          index.push_back(i);
          value.push_back(slopes[j][i]);
        }
      }
      const std::vector<int> start{0, static_cast<int>(index.size())};
      program.add(std::span(simplex).subspan(j, 1), start, index, value);
    }
  }

  int solve(DirectionQp& program, double weight) {
    send(program);
    multiplier.resize(slopes.size());
    return program.solve(offset, total, weight, lower, upper, multiplier, direction);
  }
};

}  // namespace sluice::test
