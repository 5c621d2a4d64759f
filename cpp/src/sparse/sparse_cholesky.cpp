// Left-looking supernodal Cholesky (Ng and Peyton, "Block sparse Cholesky algorithms on advanced
// uniprocessor computers"). A panel is loaded from A, updated by each earlier panel that has rows
// in its columns, and factorized.
//
// A panel's pivots have one sign, and it holds its columns times that sign.
//
// Only one thread writes a panel, and it applies the updates in a fixed order, so the bits do not
// depend on the threads. It waits for a source only when it comes to it. Within a large supernode
// the threads thus form a pipeline: all but the last few updates of a panel overlap with the work
// on the panels just before it.

#include "sluice/sparse_cholesky.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <thread>
#include <vector>

#include "large_array.hpp"
#include "panel_layout.hpp"
#include "panel_schedule.hpp"
#include "panel_solve.hpp"
#include "panel_updater.hpp"
#include "sluice/dense_cholesky.hpp"
#include "sluice/symbolic.hpp"

namespace sluice {
namespace {

// The caller's entries, by column of the lower triangle of P A P'.
struct PermutedEntries {
  struct Entry {
    int row;
    int index;  // Among the caller's values.
  };

  std::vector<int> start;
  std::vector<Entry> entries;

  PermutedEntries(std::span<const int> rows, std::span<const int> columns,
                  const std::vector<int>& position)
      : start(position.size() + 1, 0), entries(rows.size()) {
    for (std::size_t k = 0; k < rows.size(); ++k) {
      ++start[std::min(position[rows[k]], position[columns[k]]) + 1];
    }
    std::partial_sum(start.begin(), start.end(), start.begin());
    std::vector<int> next = start;
    for (int k = 0; k < std::ssize(rows); ++k) {
      const auto [column, row] = std::minmax(position[rows[k]], position[columns[k]]);
      entries[next[column]++] = {.row = row, .index = k};
    }
  }
};

}  // namespace

struct SparseCholesky::State {
  Context& context;
  std::vector<int> permutation;
  std::int64_t nonzeros;
  double flops;
  PermutedEntries matrix;
  PanelLayout layout;
  std::vector<PanelRange> tasks;
  LargeArray<double> factor;
  std::vector<std::optional<PanelUpdater>> updaters;  // Each worker makes its own at first need.
  std::vector<std::atomic<bool>> finished;            // By panel.
  std::vector<int> replaced_in_panel;
  std::vector<double> scratch;  // By column: the pivot floors, or the permuted right-hand side.
  std::vector<int> replaced;
  std::atomic<bool> abandoned = false;
  bool factorized = false;

  State(Context& shared_context, const Symbolic& symbolic, std::span<const int> rows,
        std::span<const int> columns, int positives)
      : context(shared_context),
        permutation(symbolic.permutation),
        nonzeros(symbolic.nonzeros),
        flops(symbolic.flops),
        matrix(rows, columns, symbolic.position),
        layout(symbolic, positives),
        tasks(schedule_panels(layout, context.threads())),
        factor(layout.values),
        updaters(context.threads()),
        finished(layout.count()),
        replaced_in_panel(layout.count()),
        scratch(layout.order) {}

  void run_task(PanelRange task, int worker, std::span<const double> values, double tolerance) {
    std::optional<PanelUpdater>& slot = updaters[worker];
    PanelUpdater& updater = slot ? *slot : slot.emplace(context.blas(), layout, factor.data());
    for (int index = task.begin; index < task.end; ++index) {
      context.poll();
      const Panel& panel = layout.panels[index];
      load(panel, updater, values, tolerance);
      for (const Update& update : layout.updates(index)) {
        if (!await(update.source)) {
          return;
        }
        updater.apply(update);
      }
      replaced_in_panel[index] =
          factorize_panel(context.blas(), panel.height, panel.width, &factor[panel.first_value],
                          panel.height, &scratch[panel.first_column]);
      finished[index].store(true, std::memory_order_release);
    }
  }

  void load(const Panel& panel, PanelUpdater& updater, std::span<const double> values,
            double tolerance) {
    std::fill_n(&factor[panel.first_value], panel.size(), 0.0);
    updater.aim_at(panel);
    for (int column = panel.first_column; column < panel.first_column + panel.width; ++column) {
      for (int k = matrix.start[column]; k < matrix.start[column + 1]; ++k) {
        updater.entry(matrix.entries[k].row, column) +=
            panel.sign * values[matrix.entries[k].index];
      }
      scratch[column] = tolerance * updater.entry(column, column);
    }
  }

  // Returns false if the panel may never be finished, because some task has thrown.
  [[nodiscard]] bool await(int panel) const {
    context.poll();
    while (!finished[panel].load(std::memory_order_acquire)) {
      if (abandoned) {
        return false;
      }
      std::this_thread::yield();
    }
    return true;
  }

  void list_replaced_pivots() {
    for (int index = 0; index < layout.count(); ++index) {
      const Panel& panel = layout.panels[index];
      for (int j = 0; replaced_in_panel[index] > 0 && j < panel.width; ++j) {
        if (factor[panel.first_value + std::int64_t{j} * panel.height + j] == kReplacedDiagonal) {
          replaced.push_back(permutation[panel.first_column + j]);
        }
      }
    }
    std::ranges::sort(replaced);
  }
};

SparseCholesky::SparseCholesky(Context& context, int order, std::span<const int> rows,
                               std::span<const int> columns, Ordering ordering,
                               double factorizations, int negatives, std::span<const int> border) {
  if (negatives < 0 || negatives > std::max(order, 0)) {
    throw std::invalid_argument("the number of negative pivots must be from 0 to the order");
  }
  const Pattern pattern = Pattern::from_edges(order, rows, columns);
  const std::vector<int> permutation =
      sluice::order(context, pattern, ordering, factorizations, border);
  Symbolic symbolic = analyze(pattern, permutation, Supernodes::relaxed);
  if (negatives > 0) {
    group_within_supernodes(symbolic, order - negatives);
  }
  context.poll();
  state_ = std::make_unique<State>(context, symbolic, rows, columns, order - negatives);
}

SparseCholesky::~SparseCholesky() = default;

std::int64_t SparseCholesky::nonzeros() const { return state_->nonzeros; }

double SparseCholesky::flops() const { return state_->flops; }

std::span<const int> SparseCholesky::replaced_pivots() const { return state_->replaced; }

int SparseCholesky::factorize(std::span<const double> values, double pivot_tolerance) {
  State& state = *state_;
  if (values.size() != state.matrix.entries.size()) {
    throw std::invalid_argument("factorize needs one value for each analyzed entry");
  }
  state.factorized = false;
  state.abandoned = false;
  state.replaced.clear();
  for (std::atomic<bool>& flag : state.finished) {
    flag.store(false, std::memory_order_relaxed);
  }
  state.context.parallel_for(static_cast<int>(state.tasks.size()), [&](int task, int worker) {
    try {
      state.run_task(state.tasks[task], worker, values, pivot_tolerance);
    } catch (...) {
      state.abandoned = true;
      throw;
    }
  });
  state.list_replaced_pivots();
  state.factorized = true;
  return static_cast<int>(state.replaced.size());
}

void SparseCholesky::solve(std::span<double> rhs) {
  State& state = *state_;
  if (rhs.size() != state.permutation.size()) {
    throw std::invalid_argument("the right-hand side's length differs from the matrix's order");
  }
  if (!state.factorized) {
    throw std::logic_error("solve needs a completed factorization");
  }
  std::ranges::transform(state.permutation, state.scratch.begin(), [&](int k) { return rhs[k]; });
  // A region of one task, so that denormals are flushed here too.
  state.context.parallel_for(1, [&](int /*task*/, int /*worker*/) {
    solve_with_panels(state.context, state.layout, state.factor.data(), state.scratch);
  });
  for (std::size_t k = 0; k < rhs.size(); ++k) {
    rhs[state.permutation[k]] = state.scratch[k];
  }
  for (const int unknown : state.replaced) {
    rhs[unknown] = 0;
  }
}

}  // namespace sluice
