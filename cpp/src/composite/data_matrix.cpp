#include "sluice/data_matrix.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "composite/columns.hpp"
#include "composite/gram.hpp"

namespace sluice {

struct DataMatrix::State {
  State(Context& its_context, int its_rows, std::span<const int> its_start,
        std::span<const int> its_index)
      : context(its_context),
        rows(its_rows),
        start(its_start.begin(), its_start.end()),
        index(its_index.begin(), its_index.end()) {}

  [[nodiscard]] composite::Columns view(const double* value) const {
    return {rows, start, index, value};
  }

  [[nodiscard]] composite::Columns selection() const {
    return {rows, held_start, held_index, held.data()};
  }

  void hold(const double* value, std::span<const int> columns) {
    selected.assign(columns.begin(), columns.end());
    gram.forget_rows();
    held_start.assign(1, 0);
    held_index.clear();
    double* target = held.reserve(view(value).entries_in(columns));
    for (const int column : columns) {
      std::copy(value + start[column], value + start[column + 1], target + held_start.back());
      held_start.push_back(held_start.back() + (start[column + 1] - start[column]));
      if (!index.empty()) {
        held_index.insert(held_index.end(), index.begin() + start[column],
                          index.begin() + start[column + 1]);
      }
    }
  }

  Context& context;
  int rows;
  std::vector<int> start;
  std::vector<int> index;
  // A copy of the selected columns.
  std::vector<int> held_start{0};
  std::vector<int> held_index;
  composite::Storage held;
  composite::Gram gram;
  std::vector<int> selected;
  std::vector<double> weights;
  std::vector<double> diagonal;
};

DataMatrix::DataMatrix(Context& context, int rows, std::span<const int> start,
                       std::span<const int> index)
    : state_(std::make_unique<State>(context, rows, start, index)) {}

DataMatrix::~DataMatrix() = default;

void DataMatrix::times(const double* value, std::span<const double> x, std::span<double> result) {
  state_->view(value).times(state_->context, x, result);
}

void DataMatrix::transpose_times(const double* value, std::span<const double> y,
                                 std::span<double> result) {
  state_->view(value).transpose_times(state_->context, y, result);
}

void DataMatrix::squares(const double* value, std::span<double> result) {
  const std::vector<int>& start = state_->start;
  composite::share(state_->context, static_cast<int>(result.size()), start.back(),
                   [&](int first, int end, int /*task*/) {
                     for (int j = first; j < end; ++j) {
                       result[j] = dense_loops().dot(value + start[j], value + start[j],
                                                     start[j + 1] - start[j]);
                     }
                   });
}

void DataMatrix::select(const double* value, std::span<const int> columns,
                        std::span<const double> row_weights, std::span<double> diagonal) {
  State& state = *state_;
  if (!std::ranges::equal(columns, state.selected)) {
    state.hold(value, columns);
  }
  state.weights.assign(row_weights.begin(), row_weights.end());
  const composite::Columns matrix = state.selection();
  composite::share(state.context, static_cast<int>(columns.size()), matrix.entries(),
                   [&](int first, int end, int /*task*/) {
                     for (int j = first; j < end; ++j) {
                       diagonal[j] = matrix.weighted_square(j, row_weights.data());
                     }
                   });
  state.diagonal.assign(diagonal.begin(), diagonal.end());
}

int DataMatrix::sweep(std::span<double> x, std::span<double> dual, std::span<const double> penalty,
                      double l1, double l2, double tolerance, int most_sweeps) {
  const State& state = *state_;
  const composite::Columns matrix = state.selection();
  for (int sweeps = 1; sweeps <= most_sweeps; ++sweeps) {
    state.context.poll();
    bool moves = false;
    for (int j = 0; j < matrix.columns(); ++j) {
      const double diagonal = state.diagonal[j];
      const double curvature = diagonal + l2 * penalty[j];
      const double pull = diagonal * x[j] - matrix.dot(j, dual.data());
      const double threshold = l1 * penalty[j];
      const double next = (pull - std::max(-threshold, std::min(threshold, pull))) / curvature;
      if (diagonal > 0 && next != x[j]) {
        moves |= std::abs(next - x[j]) * curvature > tolerance * std::sqrt(diagonal);
        matrix.add_weighted(j, next - x[j], state.weights.data(), dual.data());
        x[j] = next;
      }
    }
    if (!moves) {
      return sweeps;
    }
  }
  return most_sweeps + 1;
}

void DataMatrix::form_gram() {
  state_->gram.form(state_->context, state_->selection(), state_->weights);
}

void DataMatrix::gram_times(std::span<const double> x, std::span<double> result) {
  state_->gram.times(state_->context, x, result);
}

void DataMatrix::solve_face(std::span<const int> face, std::span<const double> diagonal,
                            std::span<double> rhs) {
  state_->gram.solve_face(state_->context, face, diagonal, rhs);
}

}  // namespace sluice
