#include "composite/columns.hpp"

#include <algorithm>
#include <array>

#include "lanes/pack.hpp"
#include "sluice/blas.hpp"

namespace sluice::composite {

std::size_t Columns::entries_in(std::span<const int> columns) const {
  std::size_t sum = 0;
  for (const int column : columns) {
    sum += start_[column + 1] - start_[column];
  }
  return sum;
}

double Columns::dot(int column, const double* y) const {
  if (is_dense()) {
    return loops_.dot(values(column), y, rows_);
  }
  const double* value = value_;
  std::array<double, 4> sums{};
  int place = start_[column];
  for (; start_[column + 1] - place >= 4; place += 4) {
    for (int lane = 0; lane < 4; ++lane) {
      sums[lane] += value[place + lane] * y[index_[place + lane]];
    }
  }
  for (; place < start_[column + 1]; ++place) {
    sums[0] += value[place] * y[index_[place]];
  }
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

double Columns::weighted_square(int column, const double* weights) const {
  double sum = 0;
  if (!is_dense()) {
    for_each(column, [&](int row, double value) { sum += weights[row] * value * value; });
    return sum;
  }
  const double* value = values(column);
  lanes::with_widest_lanes([&]<int Width>(lanes::Constant<Width>) {
    using Pack = lanes::Pack<Width>;
    Pack sums{};
    int row = 0;
    for (; rows_ - row >= Width; row += Width) {
      sums = sums +
             Pack::load(weights + row, 0) * Pack::load(value + row, 0) * Pack::load(value + row, 0);
    }
    for (sum = sums.sum(); row < rows_; ++row) {
      sum += weights[row] * value[row] * value[row];
    }
  });
  return sum;
}

void Columns::add_weighted(int column, double factor, const double* weights, double* y) const {
  lanes::with_widest_lanes([&](auto /*width*/) {
    for_each(column, [=](int row, double value) { y[row] += factor * weights[row] * value; });
  });
}

// Each task sums some columns apart, so the bits depend on the number of threads alone.
void Columns::times(Context& context, std::span<const double> x, std::span<double> result) const {
  std::vector<int> used;
  for (int column = 0; column < std::ssize(x); ++column) {
    if (x[column] != 0) {
      used.push_back(column);
    }
  }
  std::vector<double> partials((context.threads() - 1) * result.size());
  const auto partial = [&](int task) {
    return task == 0 ? result.data() : partials.data() + (task - 1) * result.size();
  };
  const int tasks = share(context, static_cast<int>(used.size()), entries_in(used),
                          [&](int first, int end, int task) {
                            double* sum = partial(task);
                            std::fill_n(sum, rows_, 0);
                            if (is_dense() && used.size() == x.size()) {
                              context.blas().gemv(Blas::Op::none, rows_, end - first, 1,
                                                  values(first), rows_, x.data() + first, 1, sum);
                              return;
                            }
                            for (const int column : std::span(used).subspan(first, end - first)) {
                              if (is_dense()) {
                                loops_.add(sum, x[column], values(column), rows_);
                              } else {
                                for_each(column, [sum, factor = x[column]](int row, double value) {
                                  sum[row] += factor * value;
                                });
                              }
                            }
                          });
  for (int task = 1; task < tasks; ++task) {
    loops_.add(result.data(), 1, partial(task), rows_);
  }
}

void Columns::transpose_times(Context& context, std::span<const double> y,
                              std::span<double> result) const {
  share(context, static_cast<int>(result.size()), entries(), [&](int first, int end, int /*task*/) {
    if (is_dense()) {
      context.blas().gemv(Blas::Op::transpose, rows_, end - first, 1, values(first), rows_,
                          y.data(), 0, result.data() + first);
      return;
    }
    for (int column = first; column < end; ++column) {
      result[column] = dot(column, y.data());
    }
  });
}

}  // namespace sluice::composite
