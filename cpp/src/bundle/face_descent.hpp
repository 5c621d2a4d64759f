// Minimizes the dual objective over a face, from which cuts leave as their multipliers reach 0.
//
// A step is Newton's, with an exact search through the kinks of the box. If columns depend on each
// other, the ridge makes it follow their null vector until one leaves.
#pragma once

#include <cmath>
#include <memory>
#include <span>
#include <vector>

#include "bundle/clipped_point.hpp"
#include "bundle/face.hpp"
#include "sluice/context.hpp"

namespace sluice::bundle {

using Pieces = std::vector<std::unique_ptr<Piece>>;

struct Terms {
  std::span<const double> total;
  double weight;
  std::span<const double> lower;
  std::span<const double> upper;
};

// The largest multiplier times its slope's norm.
double force_of(const Pieces& pieces);

class FaceDescent {
 public:
  FaceDescent(const Context& context, Face& face, const Terms& terms, const Pieces& pieces);

  // Steps until all heights in each simplex agree, and those of the rows are 0.
  void settle();

  // The difference between a piece's height and its key's that rounding may explain.
  [[nodiscard]] double noise(const Piece& piece, const Piece& key) const {
    return (kResolution * point_.size() + kRounding * pull_) * (piece.norm + key.norm) +
           kRounding * (std::abs(piece.offset) + std::abs(key.offset));
  }

  [[nodiscard]] std::span<const double> direction() const { return point_.direction(); }
  [[nodiscard]] double peak_force() const { return peak_force_; }
  [[nodiscard]] int steps() const { return steps_; }

 private:
  // Heights agree if the direction need move by no more than this share to make them equal.
  static constexpr double kResolution = 1e-12;
  static constexpr double kRounding = 2e-16;

  // The piece that ends a step, as its multiplier reaches 0 or grows beyond all reason.
  struct Block {
    Piece* piece;
    double step;
    bool is_hopeless;
  };

  double measure_excess();
  bool step();
  Block first_block();
  void shift(double factor);
  void give_up(Piece& piece);

  const Context& context_;
  const DenseLoops& loops_ = dense_loops();
  Face& face_;
  double weight_;
  ClippedPoint point_;
  double peak_force_;
  // The force at the start, over the weight.
  double pull_;
  int steps_ = 0;
  // By column.
  std::vector<double> excess_;
  std::vector<double> newton_;
  std::vector<double> change_;
  // By coordinate.
  std::vector<double> slope_change_;
  // By simplex, and zero between steps.
  std::vector<double> key_change_;
};

}  // namespace sluice::bundle
