// The columns of a matrix, dense or compressed, and its products on all threads.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "dense_loops.hpp"
#include "sluice/context.hpp"

namespace sluice::composite {

// Room for doubles that are not cleared. Only the pages in use become resident, which costs more
// than filling them, so it leaves room to grow.
class Storage {
 public:
  // Loses the content if it grows.
  double* reserve(std::size_t size) {
    if (size > size_) {
      const std::size_t roomy = std::max(2 * size, kLeast);
      memory_ = std::make_unique_for_overwrite<double[]>(roomy);
      size_ = roomy;
    }
    return data();
  }
  [[nodiscard]] double* data() const { return memory_.get(); }

 private:
  static constexpr std::size_t kLeast = std::size_t{1} << 20;

  std::unique_ptr<double[]> memory_;
  std::size_t size_ = 0;
};

// Splits `count` items, which take `work` operations in all, into ranges for body(first, end,
// task). There is one for each thread, or only one if the work is small. Returns their number.
template <class Body>
int share(Context& context, int count, std::size_t work, Body body) {
  constexpr std::size_t kSmall = 50'000;
  const int tasks = work < kSmall ? 1 : context.threads();
  const auto edge = [&](int task) {
    return static_cast<int>(std::ptrdiff_t{count} * task / tasks);
  };
  context.parallel_for(tasks,
                       [&](int task, int /*worker*/) { body(edge(task), edge(task + 1), task); });
  return tasks;
}

// A view, which owns nothing.
class Columns {
 public:
  Columns(int rows, std::span<const int> start, std::span<const int> index, const double* value)
      : rows_(rows), start_(start), index_(index), value_(value) {}

  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] int columns() const { return static_cast<int>(start_.size()) - 1; }
  [[nodiscard]] std::size_t entries() const { return start_.back(); }
  [[nodiscard]] bool is_dense() const { return index_.size() != entries(); }
  [[nodiscard]] const double* values(int column) const { return value_ + start_[column]; }
  [[nodiscard]] std::size_t entries_in(std::span<const int> columns) const;

  // Calls visit(row, value) for each entry that is stored.
  template <class Visit>
  void for_each(int column, Visit visit) const {
    const double* value = values(column);
    if (is_dense()) {
      for (int row = 0; row < rows_; ++row) {
        visit(row, value[row]);
      }
    } else {
      const int* row = index_.data() + start_[column];
      const int size = start_[column + 1] - start_[column];
      for (int place = 0; place < size; ++place) {
        visit(row[place], value[place]);
      }
    }
  }

  [[nodiscard]] double dot(int column, const double* y) const;
  // The sum of weight value^2.
  [[nodiscard]] double weighted_square(int column, const double* weights) const;
  // y += factor weights column, entry by entry.
  void add_weighted(int column, double factor, const double* weights, double* y) const;

  void times(Context& context, std::span<const double> x, std::span<double> result) const;
  void transpose_times(Context& context, std::span<const double> y, std::span<double> result) const;

 private:
  const DenseLoops& loops_ = dense_loops();
  int rows_;
  std::span<const int> start_;
  std::span<const int> index_;
  const double* value_;
};

}  // namespace sluice::composite
