// Supernodal Cholesky factorization P A P' = L S L' of sparse symmetric matrices of one pattern.
// S holds the pivots' signs, which are given beforehand: all 1, unless A is quasi-definite.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "sluice/context.hpp"
#include "sluice/ordering.hpp"

namespace sluice {

// Bad arguments throw std::invalid_argument. The bits of L and of the solutions do not depend on
// the number of threads. The context must outlive this.
class SparseCholesky {
 public:
  // Orders and analyzes. Entry k stands for both A(rows[k], columns[k]) and its mirror image, so it
  // may lie in either triangle; repeated entries add up. See `order` for `factorizations` and
  // `border`. The last `negatives` unknowns have negative pivots.
  SparseCholesky(Context& context, int order, std::span<const int> rows,
                 std::span<const int> columns, Ordering ordering, double factorizations = 1,
                 int negatives = 0, std::span<const int> border = {});
  ~SparseCholesky();
  SparseCholesky(const SparseCholesky&) = delete;
  SparseCholesky& operator=(const SparseCholesky&) = delete;

  // Of L, as in Symbolic.
  [[nodiscard]] std::int64_t nonzeros() const;
  [[nodiscard]] double flops() const;

  // Factorizes the matrix whose entries have these finite values, in place of any earlier one, and
  // returns the number of replaced pivots.
  //
  // With A(j,j) taken times its sign, pivot j is what is left of it when its turn comes. If it is
  // at most max(pivot_tolerance A(j,j), 0), it is replaced: unknown j solves to zero, and the
  // others as in the system without row and column j.
  int factorize(std::span<const double> values, double pivot_tolerance);

  // The unknowns whose pivots the last factorization replaced, ascending.
  [[nodiscard]] std::span<const int> replaced_pivots() const;

  // Overwrites `rhs` with the solution of A x = rhs. Throws std::logic_error unless the last
  // factorization was completed.
  void solve(std::span<double> rhs);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
