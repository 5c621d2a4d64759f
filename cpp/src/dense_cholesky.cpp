// Right-looking Cholesky by panels. With the diagonal tile L11 of a panel known, one step is
//
//   L21 = A21 inv(L11')     in parallel over strips of rows,
//   A22 = A22 - L21 L21'    in parallel over tiles.
//
// The task that updates the first tile of A22 goes on to factorize it, which hides the only serial
// part behind the other updates. Tiles depend on the order alone, and so do the bits.
#include "sluice/dense_cholesky.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <vector>

#include "sluice/blas.hpp"

namespace sluice {
namespace {

using Op = Blas::Op;

// Up to this many multiplications (rows x columns^2), plain loops beat the BLAS calls' overhead.
constexpr std::ptrdiff_t kPlainLoopWork = 32768;
// trsm is several times slower than gemm, so wider triangles are split in two around a gemm.
constexpr int kTriangleWidth = 16;

// The part of a column-major matrix from some entry on.
struct Block {
  double* data;
  int stride;

  double& operator()(int row, int column) const {
    return data[row + static_cast<std::ptrdiff_t>(column) * stride];
  }
  [[nodiscard]] Block from(int row, int column) const { return {&(*this)(row, column), stride}; }
};

// About half, in whole vector registers.
int first_half(int columns) { return (columns + 15) / 16 * 8; }

// C -= A B', where C is rows by columns.
void subtract_product(const Blas& blas, int rows, int columns, int depth, Block a, Block b,
                      Block c) {
  blas.gemm(Op::none, Op::transpose, rows, columns, depth, -1, a.data, a.stride, b.data, b.stride,
            1, c.data, c.stride);
}

// C -= A A'.
void subtract_square(const Blas& blas, int order, int depth, Block a, Block c) {
  blas.syrk(Op::none, order, depth, -1, a.data, a.stride, 1, c.data, c.stride);
}

// B = B inv(L').
void divide(const Blas& blas, int rows, int columns, Block l, Block b) {
  if (columns <= kTriangleWidth) {
    blas.trsm(Blas::Side::right, Op::transpose, rows, columns, 1, l.data, l.stride, b.data,
              b.stride);
    return;
  }
  const int half = first_half(columns);
  divide(blas, rows, half, l, b);
  subtract_product(blas, rows, columns - half, half, b, l.from(half, 0), b.from(0, half));
  divide(blas, rows, columns - half, l.from(half, half), b.from(0, half));
}

// As divide, but the columns of replaced pivots come out as exact zeros.
void divide_guarded(const Blas& blas, int rows, int columns, Block l, Block b) {
  for (int j = 0; j < columns; ++j) {
    if (l(j, j) == kReplacedDiagonal) {
      std::fill_n(&b(0, j), rows, 0.0);
    }
  }
  divide(blas, rows, columns, l, b);
}

// A pivot may have been NaN because its row held one, and zero times NaN would spread it.
void clear_replaced_rows(int order, Block l) {
  for (int i = 0; i < order; ++i) {
    if (l(i, i) == kReplacedDiagonal) {
      for (int j = 0; j < i; ++j) {
        l(i, j) = 0;
      }
    }
  }
}

int factorize_plainly(int rows, int columns, Block a, const double* pivot_floor) {
  int replaced = 0;
  for (int j = 0; j < columns; ++j) {
    double* column = &a(0, j);
    for (int k = 0; k < j; ++k) {
      const double* earlier = &a(0, k);
      const double multiplier = earlier[j];
      for (int i = j; i < rows; ++i) {
        column[i] -= multiplier * earlier[i];
      }
    }
    if (column[j] > pivot_floor[j] && column[j] > 0) {
      column[j] = std::sqrt(column[j]);
      const double scale = 1 / column[j];
      for (int i = j + 1; i < rows; ++i) {
        column[i] *= scale;
      }
    } else {
      column[j] = kReplacedDiagonal;
      std::fill(column + j + 1, column + rows, 0.0);
      ++replaced;
    }
  }
  return replaced;
}

int factorize(const Blas& blas, int rows, int columns, Block a, const double* pivot_floor) {
  int replaced = 0;
  if (columns <= 2 || std::ptrdiff_t{rows} * columns * columns <= kPlainLoopWork) {
    replaced = factorize_plainly(rows, columns, a, pivot_floor);
  } else if (rows > columns) {
    replaced = factorize(blas, columns, columns, a, pivot_floor);
    divide_guarded(blas, rows - columns, columns, a, a.from(columns, 0));
  } else {
    const int half = first_half(columns);
    const int rest = columns - half;
    replaced = factorize(blas, rows, half, a, pivot_floor);
    subtract_square(blas, rest, half, a.from(half, 0), a.from(half, half));
    replaced += factorize(blas, rest, rest, a.from(half, half), pivot_floor + half);
  }
  if (replaced > 0) {
    clear_replaced_rows(columns, a);
  }
  return replaced;
}

struct Tile {
  int row;
  int column;
  int rows;
  int columns;
};

// Wide panels run gemm near its peak; narrow ones give a small matrix enough tasks.
int panel_width(int order) { return std::clamp(order / 256 * 32, 64, 256); }

// Covers the lower triangle from `first` on with squares on the diagonal and tall tiles under
// them. The first square comes first, and the small tiles last, where they even out the threads.
std::vector<Tile> trailing_tiles(int first, int order, int width) {
  const int height = 6 * width;
  std::vector<Tile> tiles;
  for (int column = first; column < order; column += width) {
    const int columns = std::min(width, order - column);
    tiles.push_back({column, column, columns, columns});
    for (int row = column + columns; row < order; row += height) {
      tiles.push_back({row, column, std::min(height, order - row), columns});
    }
  }
  return tiles;
}

}  // namespace

int factorize_panel(const Blas& blas, int rows, int columns, double* a, int leading_dimension,
                    const double* pivot_floor) {
  return factorize(blas, rows, columns, {a, leading_dimension}, pivot_floor);
}

int dense_cholesky(Context& context, int order, std::span<double> a,
                   std::span<const double> pivot_floor) {
  if (order < 0 || std::ssize(a) < std::ptrdiff_t{order} * order ||
      std::ssize(pivot_floor) < order) {
    throw std::invalid_argument("dense_cholesky needs order^2 entries and order pivot floors");
  }
  const Block matrix{a.data(), order};
  const int width = panel_width(order);
  int replaced = 0;
  const Blas& blas = context.blas();
  const auto factorize_diagonal_tile = [&](int first) {
    const int size = std::min(width, order - first);
    replaced += factorize(blas, size, size, matrix.from(first, first), &pivot_floor[first]);
  };

  context.poll();
  if (order > 0) {
    // A region of one task, so that this tile too has its denormals flushed.
    context.parallel_for(1, [&](int, int) { factorize_diagonal_tile(0); });
  }
  for (int panel = 0, next = width; next < order; panel = next, next += width) {
    context.parallel_for((order - next + width - 1) / width, [&](int strip, int) {
      const int row = next + strip * width;
      divide_guarded(blas, std::min(width, order - row), width, matrix.from(panel, panel),
                     matrix.from(row, panel));
    });
    const std::vector<Tile> tiles = trailing_tiles(next, order, width);
    context.parallel_for(static_cast<int>(tiles.size()), [&](int task, int) {
      context.poll();
      const auto [row, column, rows, columns] = tiles[task];
      if (row == column) {
        subtract_square(blas, rows, width, matrix.from(row, panel), matrix.from(row, row));
      } else {
        subtract_product(blas, rows, columns, width, matrix.from(row, panel),
                         matrix.from(column, panel), matrix.from(row, column));
      }
      if (task == 0) {
        factorize_diagonal_tile(next);
      }
    });
  }
  if (replaced > 0) {
    clear_replaced_rows(order, matrix);
  }
  return replaced;
}

}  // namespace sluice
