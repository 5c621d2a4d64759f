// The direction of a bundle method, for one set of cuts after another.
//
// With a cut's *height* being slope . d - offset, it finds the d that minimizes
//
//   sum over simplices of total * (the greatest height among its cuts) + weight |d|^2 / 2
//
// within a box, and with no row's height above 0. Each solve starts from the last one's
// multipliers, which are basic. If the rows and the box admit no d, some rows are left violated.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "sluice/context.hpp"

namespace sluice {

// The caller vouches for the arguments' sizes and indices. The context must outlive this.
class DirectionQp {
 public:
  // The simplex of a row.
  static constexpr int kRow = -1;

  DirectionQp(Context& context, int dimension, int simplices);
  ~DirectionQp();
  DirectionQp(const DirectionQp&) = delete;
  DirectionQp& operator=(const DirectionQp&) = delete;

  // Appends cuts and rows. The entries of the j-th run from start[j] on, by ascending index.
  void add(std::span<const int> simplex, std::span<const int> start, std::span<const int> index,
           std::span<const double> value);

  // Keeps the marked ones in their order, and numbers them anew.
  void retain(std::span<const std::uint8_t> kept);

  [[nodiscard]] int size() const;

  // Returns the steps that it took.
  int solve(std::span<const double> offset, std::span<const double> total, double weight,
            std::span<const double> lower, std::span<const double> upper,
            std::span<double> multiplier, std::span<double> direction);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
