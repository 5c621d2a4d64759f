// Gauss-Seidel sweeps that shift flow between the paths of each commodity.
//
// The matrix is that of path_schur.hpp, whose loose columns play no part. Each link has a
// *pressure*, which rises by its *stiffness* for each unit of load, and a price: the pressure, held
// between 0 and a highest price. A column's length is its cost plus its entries times their prices.
#pragma once

#include <memory>
#include <span>

#include "sluice/context.hpp"

namespace sluice {

// The caller vouches for the arguments' sizes and indices. The context must outlive this.
class PathShifts {
 public:
  PathShifts(Context& context, std::span<const int> block_start, std::span<const int> entry_start,
             std::span<const int> link, std::span<const double> value, int links);
  ~PathShifts();
  PathShifts(const PathShifts&) = delete;
  PathShifts& operator=(const PathShifts&) = delete;

  // In each block in turn, moves flow from the longest column that has any to the shortest: by the
  // Newton step that would make them equal, or all of it if that step is at least half. The step's
  // curvature counts each link whose pressure is positive, or would be if all the flow moved.
  void sweep(std::span<const double> cost, std::span<const double> stiffness, double highest_price,
             std::span<double> flow, std::span<double> pressure);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
