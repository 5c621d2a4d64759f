// The working set.
//
// Each simplex has one *key*, whose multiplier is what the others leave. The other working cuts,
// less their keys, and the working rows are the *columns*. Their Gram matrix is taken over the
// *free* coordinates, which the box does not clip. So its order is at most the dimension, however
// many simplices and bounds there are.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "bundle/gram_factor.hpp"
#include "bundle/slope.hpp"
#include "sluice/context.hpp"

namespace sluice::bundle {

// A cut or a row, with its state in the method.
struct Piece {
  Slope slope;
  double norm = 0;
  double offset = 0;
  double multiplier = 0;
  int simplex = -1;
  // Whether it is in the face. No other has a positive multiplier.
  bool working = false;
  // Whether it has failed to enter in this solve.
  bool barred = false;

  [[nodiscard]] bool is_row() const { return simplex < 0; }
};

struct Column {
  Piece* piece;
  Piece* key;
  Slope difference;
};

// Pieces must stay where they are while they work.
class Face {
 public:
  Face(const Context& context, int dimension, int simplices)
      : context_(context), keys_(simplices), free_(dimension, 1), spread_(dimension) {}

  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }

  // Null if the simplex has none.
  [[nodiscard]] Piece* key_of(const Piece& piece) {
    return piece.is_row() ? &ground_ : keys_[piece.simplex];
  }

  void enter(Piece& piece);
  // If a key leaves, the cut with the largest multiplier takes over, and the others enter anew.
  void leave(Piece& piece);
  // Computes all from the slopes again, which clears the errors that updates have left.
  void refresh();
  // Frees the coordinates in which the two agree, and tells whether the Gram matrix changed.
  bool set_free(std::span<const double> clipped, std::span<const double> unclipped);

  // x = inv(Gram matrix) x.
  void solve(std::span<double> x) const { factor_.solve(x); }

 private:
  template <class Chosen>
  void renew(Chosen chosen);
  void remove_column(int j);
  bool gather_row(int coordinate);

  const Context& context_;
  const DenseLoops& loops_ = dense_loops();
  GramFactor factor_;
  std::vector<Column> columns_;
  std::vector<Piece*> keys_;
  // Stands in for the key of a row, with a height of 0.
  Piece ground_;
  std::vector<std::uint8_t> free_;
  // By coordinate, and zero between calls.
  std::vector<double> spread_;
  std::vector<double> by_column_;
};

}  // namespace sluice::bundle
