#include "sluice/data_matrix.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "composite/columns.hpp"
#include "composite/gram.hpp"

namespace sluice {

struct DataMatrix::State {
  State(Context& its_context, int rows, std::span<const int> start, std::span<const int> index)
      : context(its_context), matrix(rows, start, index) {}

  Context& context;
  composite::Columns matrix;
  composite::Gram gram;
  std::vector<int> selected;
  std::vector<double> weights;
  std::vector<double> diagonal;
};

DataMatrix::DataMatrix(Context& context, int rows, std::span<const int> start,
                       std::span<const int> index)
    : state_(std::make_unique<State>(context, rows, start, index)) {}

DataMatrix::~DataMatrix() = default;

void DataMatrix::assign(const double* value) noexcept {
  std::copy_n(value, state_->matrix.entries(), state_->matrix.values(0));
}

void DataMatrix::times(std::span<const double> x, std::span<double> result) {
  state_->matrix.times(state_->context, x, result);
}

void DataMatrix::transpose_times(std::span<const double> y, std::span<double> result) {
  state_->matrix.transpose_times(state_->context, y, result);
}

void DataMatrix::select(std::span<const int> columns, std::span<const double> row_weights,
                        std::span<double> diagonal) {
  State& state = *state_;
  state.selected.assign(columns.begin(), columns.end());
  state.weights.assign(row_weights.begin(), row_weights.end());
  composite::share(state.context, static_cast<int>(columns.size()),
                   state.matrix.entries_in(columns), [&](int first, int end, int /*task*/) {
                     for (int j = first; j < end; ++j) {
                       diagonal[j] = state.matrix.weighted_square(columns[j], row_weights.data());
                     }
                   });
  state.diagonal.assign(diagonal.begin(), diagonal.end());
}

int DataMatrix::sweep(std::span<double> x, std::span<double> dual, std::span<const double> penalty,
                      double l1, double l2, double tolerance, int most_sweeps) {
  const State& state = *state_;
  for (int sweeps = 1; sweeps <= most_sweeps; ++sweeps) {
    state.context.poll();
    bool moves = false;
    for (std::size_t j = 0; j < x.size(); ++j) {
      const double diagonal = state.diagonal[j];
      const double curvature = diagonal + l2 * penalty[j];
      const double pull = diagonal * x[j] - state.matrix.dot(state.selected[j], dual.data());
      const double threshold = l1 * penalty[j];
      const double next = (pull - std::max(-threshold, std::min(threshold, pull))) / curvature;
      if (diagonal > 0 && next != x[j]) {
        moves |= std::abs(next - x[j]) * curvature > tolerance * std::sqrt(diagonal);
        state.matrix.add_weighted(state.selected[j], next - x[j], state.weights.data(),
                                  dual.data());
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
  state_->gram.form(state_->context, state_->matrix, state_->selected, state_->weights);
}

void DataMatrix::gram_times(std::span<const double> x, std::span<double> result) {
  state_->gram.times(state_->context, x, result);
}

void DataMatrix::solve_face(std::span<const int> face, std::span<const double> diagonal,
                            std::span<double> rhs) {
  state_->gram.solve_face(state_->context, face, diagonal, rhs);
}

}  // namespace sluice
