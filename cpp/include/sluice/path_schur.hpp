// The Newton system of a master problem over paths.
//
// The columns of A come in blocks. Each block has one row, which adds up its columns; under those
// rows come the links, in which a column has any entries, its *vector*. Columns after the last
// block are *loose*: they are in links alone. For a positive diagonal H, the system is
//
//   H dx - A' dy = force,      A dx = residual.
//
// With the *weights* 1/H, eliminating dx and the blocks' rows leaves on the links
//
//   S = sum over columns of  weight (vector - mean) (vector - mean)',
//
// where the mean is the weighted mean over the column's block, or zero for a loose column.
#pragma once

#include <memory>
#include <span>

#include "sluice/context.hpp"

namespace sluice {

// The caller vouches for the arguments' sizes and indices. No bits depend on the number of
// threads. The context must outlive this.
class PathSchur {
 public:
  // Block b holds the columns [block_start[b], block_start[b + 1]), at least one, and column j the
  // entries [entry_start[j], entry_start[j + 1]). A column's entries in one link add up.
  PathSchur(Context& context, std::span<const int> block_start, std::span<const int> entry_start,
            std::span<const int> link, std::span<const double> value, int links);
  ~PathSchur();
  PathSchur(const PathSchur&) = delete;
  PathSchur& operator=(const PathSchur&) = delete;

  // Whether S has so few entries that it is factorized as a sparse matrix.
  [[nodiscard]] bool is_sparse() const;

  // by_row -= A x, and by_column -= A' y.
  void subtract_products(std::span<const double> x, std::span<const double> y,
                         std::span<double> by_row, std::span<double> by_column);

  // Forms and factorizes S, where H is `curvature`.
  void factorize(std::span<const double> curvature);

  // Solves from the first guess for the links in `dy`, and refines while a link is off by more
  // than its row's tolerance and that helps. A link that depends on the others keeps its guess.
  // Throws std::logic_error unless the last factorization was completed.
  void solve(std::span<const double> force, std::span<const double> residual,
             std::span<const double> tolerance, std::span<double> dx, std::span<double> dy);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
