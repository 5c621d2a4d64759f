#include "composite/gram.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "sluice/blas.hpp"
#include "sluice/dense_cholesky.hpp"

namespace sluice::composite {
namespace {

// The rows that are weighted and multiplied at a time, and the columns of one task.
constexpr int kPanel = 512;
constexpr int kStripe = 128;

}  // namespace

void Gram::form(Context& context, const Columns& matrix, std::span<const double> weights) {
  order_ = matrix.columns();
  const std::size_t size = static_cast<std::size_t>(order_) * order_;
  std::fill_n(entries_.reserve(size), size, 0);
  if (matrix.is_dense()) {
    add_dense(context, matrix, weights);
  } else {
    add_sparse(context, matrix, weights);
  }
  constexpr int kTile = 16;
  context.parallel_for((order_ + kTile - 1) / kTile, [&](int tile, int /*worker*/) {
    const int end = std::min(order_, (tile + 1) * kTile);
    for (int i = 0; i < end; ++i) {
      for (int j = std::max(i + 1, tile * kTile); j < end; ++j) {
        column(j)[i] = column(i)[j];
      }
    }
  });
}

void Gram::add_dense(Context& context, const Columns& matrix, std::span<const double> weights) {
  double* panel = work_.reserve(static_cast<std::size_t>(order_) * kPanel);
  std::vector<double> root(kPanel);
  for (int top = 0, height = 0; top < matrix.rows(); top += height) {
    height = std::min(kPanel, matrix.rows() - top);
    std::ranges::transform(weights.subspan(top, height), root.begin(),
                           [](double weight) { return std::sqrt(weight); });
    const auto part = [&](int j) { return panel + std::ptrdiff_t{j} * height; };
    share(context, order_, static_cast<std::size_t>(order_) * height,
          [&](int first, int end, int /*task*/) {
            for (int j = first; j < end; ++j) {
              std::transform(root.begin(), root.begin() + height, matrix.values(j) + top, part(j),
                             std::multiplies{});
            }
          });
    context.parallel_for((order_ + kStripe - 1) / kStripe, [&](int stripe, int /*worker*/) {
      context.poll();
      const int first = stripe * kStripe;
      const int width = std::min(kStripe, order_ - first);
      context.blas().gemm(Blas::Op::transpose, Blas::Op::none, order_ - first, width, height, 1,
                          part(first), height, part(first), height, 1, column(first) + first,
                          order_);
    });
  }
}

void Gram::sort_by_row(const Columns& matrix) {
  row_start_.assign(static_cast<std::size_t>(matrix.rows()) + 1, 0);
  for (int j = 0; j < order_; ++j) {
    matrix.for_each(j, [&](int row, double /*value*/) { ++row_start_[row]; });
  }
  std::partial_sum(row_start_.begin(), row_start_.end(), row_start_.begin());
  by_row_.resize(row_start_.back());
  for (int j = 0; j < order_; ++j) {
    matrix.for_each(j, [&](int row, double value) { by_row_[--row_start_[row]] = {j, value}; });
  }
  is_sorted_ = true;
}

// A row's entries are met up to the column's own, which ends the loop.
void Gram::add_sparse(Context& context, const Columns& matrix, std::span<const double> weights) {
  if (!is_sorted_) {
    sort_by_row(matrix);
  }
  context.parallel_for(order_, [&](int j, int /*worker*/) {
    context.poll();
    double* sums = column(j);
    matrix.for_each(j, [&](int row, double value) {
      const double factor = weights[row] * value;
      for (const Entry* entry = &by_row_[row_start_[row]]; entry->column != j; ++entry) {
        sums[entry->column] += factor * entry->value;
      }
      sums[j] += factor * value;
    });
  });
}

// By symmetry, a task's rows of the result come from the same rows of each column.
void Gram::times(Context& context, std::span<const double> x, std::span<double> result) const {
  const DenseLoops& loops = dense_loops();
  share(context, order_, x.size() * x.size(), [&](int first, int end, int /*task*/) {
    std::fill(result.begin() + first, result.begin() + end, 0);
    for (int j = 0; j < order_; ++j) {
      if (x[j] != 0) {
        loops.add(result.data() + first, x[j], column(j) + first, end - first);
      }
    }
  });
}

void Gram::solve_face(Context& context, std::span<const int> face, std::span<const double> diagonal,
                      std::span<double> rhs) {
  const std::size_t order = face.size();
  const std::span<double> factor(work_.reserve(order * order), order * order);
  for (std::size_t j = 0; j < order; ++j) {
    const double* source = column(face[j]);
    for (std::size_t i = j; i < order; ++i) {
      factor[j * order + i] = source[face[i]];
    }
    factor[j * order + j] += diagonal[j];
  }
  dense_cholesky(context, static_cast<int>(order), factor, std::vector<double>(order));
  dense_cholesky_solve(context, static_cast<int>(order), factor, rhs);
}

}  // namespace sluice::composite
