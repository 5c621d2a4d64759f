// The maps of a matrix's singular values and eigenvalues, on LAPACK.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "sluice/blas.hpp"
#include "sluice/prox.hpp"

namespace sluice::prox {
namespace {

void scale_column(std::vector<double>& matrix, std::ptrdiff_t rows, int column, double factor) {
  std::for_each_n(matrix.begin() + column * rows, rows,
                  [factor](double& entry) { entry *= factor; });
}

}  // namespace

// By columns, the array holds the transpose, whose map is the map's transpose.
double shrink_singular_values(const Blas& blas, Point x, int rows, int columns, double threshold) {
  const int m = columns;
  const int n = rows;
  const int most = std::min(m, n);
  std::vector<double> values(most);
  std::vector<double> left(static_cast<std::size_t>(m) * most);
  std::vector<double> right(static_cast<std::size_t>(n) * most);
  blas.gesdd(m, n, x.data(), values.data(), left.data(), right.data());
  double sum = 0;
  int rank = 0;
  for (; rank < most && values[rank] > threshold; ++rank) {
    sum += values[rank] - threshold;
    scale_column(left, m, rank, values[rank] - threshold);
  }
  blas.gemm(Blas::Op::none, Blas::Op::none, m, n, rank, 1, left.data(), m, right.data(), most, 0,
            x.data(), m);
  return sum;
}

// Adds back the negative part, so that a matrix in the cone stays as it is.
void clip_eigenvalues(const Blas& blas, Point x, int order) {
  const auto for_each_pair = [&](auto visit) {
    for (std::ptrdiff_t j = 0; j < order; ++j) {
      for (std::ptrdiff_t i = j + 1; i < order; ++i) {
        visit(x[j * order + i], x[i * order + j]);
      }
    }
  };
  for_each_pair([](double& lower, double upper) { lower = (lower + upper) / 2; });
  std::vector<double> vectors(x.begin(), x.end());
  std::vector<double> values(order);
  blas.syevd(order, vectors.data(), values.data());
  int negative = 0;
  for (; negative < order && values[negative] < 0; ++negative) {
    scale_column(vectors, order, negative, std::sqrt(-values[negative]));
  }
  blas.syrk(Blas::Op::none, order, negative, 1, vectors.data(), order, 1, x.data(), order);
  for_each_pair([](double lower, double& upper) { upper = lower; });
}

}  // namespace sluice::prox
