// Dense Cholesky factorization that survives tiny pivots.
//
// Matrices are column-major; only the lower triangle is read or written.
//
// The guard: pivot j is what is left of A(j,j) when its turn comes, before the square root. If it
// is NaN or at most max(pivot_floor[j], 0), L(j,j) becomes kReplacedDiagonal, and the rest of
// row and column j zero. Unknown j then solves to zero, and the others as in the system without
// that row and column.
#pragma once

#include <span>

#include "sluice/context.hpp"

namespace sluice {

// Dividing by it twice sends any number of ordinary size to zero, yet its square is finite.
inline constexpr double kReplacedDiagonal = 1e150;

// Overwrites `a`, of leading dimension `order`, with L, where A = L L'. Returns the number of
// replaced pivots. The bits of L do not depend on the number of threads.
int dense_cholesky(Context& context, int order, std::span<double> a,
                   std::span<const double> pivot_floor);

// Overwrites `rhs` with the solution of L L' x = rhs, where `factor` is dense_cholesky's L.
void dense_cholesky_solve(Context& context, int order, std::span<const double> factor,
                          std::span<double> rhs);

// The serial step, on the first `columns` columns of a symmetric matrix of order `rows`:
//
//   [A11]    [L11]
//   [A21] -> [L21]   with  A11 = L11 L11'  and  L21 = A21 inv(L11').
//
// `pivot_floor` has `columns` entries. Returns the number of replaced pivots.
int factorize_panel(const Blas& blas, int rows, int columns, double* a, int leading_dimension,
                    const double* pivot_floor);

}  // namespace sluice
