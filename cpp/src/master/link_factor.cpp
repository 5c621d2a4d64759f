#include "link_factor.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "sluice/dense_cholesky.hpp"

namespace sluice::master {
namespace {

constexpr double kPivotTolerance = 1e-15;

// Below this order a dense factorization takes less time than an analysis would.
constexpr int kLeastSparseOrder = 400;
// With more than this share of its triangle filled, S has an all but dense factor.
constexpr double kMostSparseDensity = 0.03;
// A flop of the sparse factorization takes about as long as this many of the dense one.
constexpr double kSparseFlopCost = 2;

constexpr int kColumnsPerTask = 32;

}  // namespace

LinkFactor::LinkFactor(Context& context, const PathColumns& matrix)
    : context_(context), order_(matrix.links), covariance_(matrix), sums_(context.threads()) {
  if (order_ >= kLeastSparseOrder) {
    try_sparse();
  }
  entries_.resize(is_sparse() ? rows_.size() : static_cast<std::size_t>(order_) * order_);
}

void LinkFactor::try_sparse() {
  const double triangle = 0.5 * order_ * order_;
  std::vector<int> seen_in(order_, -1);
  std::vector<int> columns;
  row_start_ = {0};
  for (int column = 0; column < order_; ++column) {
    context_.poll();
    covariance_.append_pattern(column, seen_in, rows_);
    if (static_cast<double>(rows_.size()) > kMostSparseDensity * triangle) {
      return;
    }
    columns.resize(rows_.size(), column);
    row_start_.push_back(static_cast<int>(rows_.size()));
  }
  sparse_ = std::make_unique<SparseCholesky>(context_, order_, rows_, columns, Ordering::automatic);
  if (kSparseFlopCost * sparse_->flops() > triangle * order_ * 2 / 3) {
    sparse_.reset();
  }
}

template <class Body>
void LinkFactor::for_each_column(Body body) {
  const int tasks = (order_ + kColumnsPerTask - 1) / kColumnsPerTask;
  context_.parallel_for(tasks, [&](int task, int worker) {
    const int first = task * kColumnsPerTask;
    for (int column = first; column < std::min(first + kColumnsPerTask, order_); ++column) {
      context_.poll();
      body(column, worker);
    }
  });
}

void LinkFactor::factorize(std::span<const double> weight) {
  covariance_.set_weights(context_, weight);
  if (is_sparse()) {
    factorize_sparse();
  } else {
    factorize_dense();
  }
}

void LinkFactor::factorize_dense() {
  std::vector<double> pivot_floor(order_);
  for_each_column([&](int column, int) {
    double* entries = entries_.data() + static_cast<std::size_t>(column) * order_;
    std::fill(entries + column, entries + order_, 0.0);
    covariance_.add_column(column, entries);
    pivot_floor[column] = kPivotTolerance * entries[column];
  });
  dense_cholesky(context_, order_, entries_, pivot_floor);
}

void LinkFactor::factorize_sparse() {
  for_each_column([&](int column, int worker) {
    std::vector<double>& sums = sums_[worker];
    sums.resize(order_);
    covariance_.add_column(column, sums.data());
    for (int e = row_start_[column]; e < row_start_[column + 1]; ++e) {
      entries_[e] = std::exchange(sums[rows_[e]], 0.0);
    }
  });
  sparse_->factorize(entries_, kPivotTolerance);
}

void LinkFactor::solve(std::span<double> by_link) {
  if (is_sparse()) {
    sparse_->solve(by_link);
  } else {
    dense_cholesky_solve(context_, order_, entries_, by_link);
  }
}

}  // namespace sluice::master
