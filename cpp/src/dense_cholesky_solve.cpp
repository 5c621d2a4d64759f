// The two triangular solves with a dense factor. Each entry of L is read once per solve, so memory
// sets the speed, and a second core helps by bringing its own cache and bandwidth.
//
// Every entry of the result is summed by one task, in an order fixed by the matrix's order alone.
#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include "sluice/blas.hpp"
#include "sluice/dense_cholesky.hpp"

namespace sluice {
namespace {

using Op = Blas::Op;

// Below this order a solve is too short to pay for its parallel regions.
constexpr int kParallelOrder = 768;
// Columns per step. The triangle of each step is solved serially.
constexpr int kPanelWidth = 128;
// Going forward, tasks are strips of rows, long enough for the prefetcher; going back, of columns.
constexpr int kStripRows = 512;
constexpr int kStripColumns = 16;

int pieces(int total, int size) { return (total + size - 1) / size; }

struct Factor {
  const double* data;
  int order;

  [[nodiscard]] const double* at(int row, int column) const {
    return data + row + static_cast<std::ptrdiff_t>(column) * order;
  }
};

// x = inv(L) x.
void solve_forward(Context& context, Factor l, double* x) {
  for (int first = 0; first < l.order; first += kPanelWidth) {
    const int width = std::min(kPanelWidth, l.order - first);
    const int next = first + width;
    context.blas().trsv(Op::none, width, l.at(first, first), l.order, x + first);
    // An even number of equal strips, since most machines have an even number of cores.
    const int strips = 2 * pieces(l.order - next, 2 * kStripRows);
    context.parallel_for(strips, [&](int strip, int) {
      const int height = pieces(l.order - next, strips);
      const int row = std::min(next + strip * height, l.order);
      context.blas().gemv(Op::none, std::min(height, l.order - row), width, -1, l.at(row, first),
                          l.order, x + first, 1, x + row);
    });
  }
}

// x = inv(L') x.
void solve_backward(Context& context, Factor l, double* x) {
  for (int first = (l.order - 1) / kPanelWidth * kPanelWidth; first >= 0; first -= kPanelWidth) {
    const int width = std::min(kPanelWidth, l.order - first);
    const int next = first + width;
    context.parallel_for(next < l.order ? kPanelWidth / kStripColumns : 0, [&](int strip, int) {
      const int column = first + strip * kStripColumns;
      context.blas().gemv(Op::transpose, l.order - next, kStripColumns, -1, l.at(next, column),
                          l.order, x + next, 1, x + column);
    });
    context.blas().trsv(Op::transpose, width, l.at(first, first), l.order, x + first);
  }
}

}  // namespace

void dense_cholesky_solve(Context& context, int order, std::span<const double> factor,
                          std::span<double> rhs) {
  if (order < 0 || std::ssize(factor) < std::ptrdiff_t{order} * order || std::ssize(rhs) < order) {
    throw std::invalid_argument("dense_cholesky_solve needs order^2 entries and order unknowns");
  }
  context.poll();
  const Factor l{factor.data(), order};
  // The row and column of a replaced pivot are zero, so an unknown that starts at zero stays there.
  for (int j = 0; j < order; ++j) {
    if (*l.at(j, j) == kReplacedDiagonal) {
      rhs[j] = 0;
    }
  }
  if (order < kParallelOrder) {
    // A region of one task, to have denormals flushed.
    context.parallel_for(1, [&](int, int) {
      context.blas().trsv(Op::none, order, l.data, order, rhs.data());
      context.blas().trsv(Op::transpose, order, l.data, order, rhs.data());
    });
  } else {
    solve_forward(context, l, rhs.data());
    solve_backward(context, l, rhs.data());
  }
}

}  // namespace sluice
