#include "panel_solve.hpp"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "sluice/blas.hpp"

namespace sluice {
namespace {

using Op = Blas::Op;

// Up to this width or size, plain loops beat the overhead of two BLAS calls and a gather. OpenBLAS
// also takes a lock in each call, on which threads with factors of their own would wait.
constexpr int kPlainWidth = 8;
constexpr int kPlainSize = 4096;

bool is_plain(const Panel& panel) {
  return panel.width <= kPlainWidth || panel.size() <= kPlainSize;
}

void forward(const Blas& blas, const Panel& panel, std::span<const int> rows, const double* l,
             std::span<double> x, std::span<double> below) {
  double* own = &x[panel.first_column];
  if (is_plain(panel)) {
    for (int j = 0; j < panel.width; ++j, l += panel.height) {
      const double value = own[j] /= l[j];
      for (int i = j + 1; i < panel.height; ++i) {
        x[rows[i]] -= l[i] * value;
      }
    }
    return;
  }
  const int rest = panel.height - panel.width;
  blas.trsv(Op::none, panel.width, l, panel.height, own);
  blas.gemv(Op::none, rest, panel.width, 1, l + panel.width, panel.height, own, 0, below.data());
  for (int i = 0; i < rest; ++i) {
    x[rows[panel.width + i]] -= below[i];
  }
}

void backward(const Blas& blas, const Panel& panel, std::span<const int> rows, const double* l,
              std::span<double> x, std::span<double> below) {
  double* own = &x[panel.first_column];
  if (is_plain(panel)) {
    for (int j = panel.width - 1; j >= 0; --j) {
      const double* column = l + static_cast<std::ptrdiff_t>(j) * panel.height;
      double sum = 0;
      for (int i = panel.height - 1; i > j; --i) {
        sum += column[i] * x[rows[i]];
      }
      own[j] = (own[j] - sum) / column[j];
    }
    return;
  }
  std::ranges::transform(rows.subspan(panel.width), below.begin(), [&](int row) { return x[row]; });
  blas.gemv(Op::transpose, panel.height - panel.width, panel.width, -1, l + panel.width,
            panel.height, below.data(), 1, own);
  blas.trsv(Op::transpose, panel.width, l, panel.height, own);
}

}  // namespace

void solve_with_panels(const Context& context, const PanelLayout& layout, const double* factor,
                       std::span<double> x) {
  std::vector<double> below(layout.tallest);
  for (const Panel& panel : layout.panels) {
    context.poll();
    forward(context.blas(), panel, layout.rows(panel), factor + panel.first_value, x, below);
  }
  for (int index = layout.count() - 1; index >= 0; --index) {
    context.poll();
    const Panel& panel = layout.panels[index];
    if (panel.sign < 0) {
      for (double& entry : x.subspan(panel.first_column, panel.width)) {
        entry = -entry;
      }
    }
    backward(context.blas(), panel, layout.rows(panel), factor + panel.first_value, x, below);
  }
}

}  // namespace sluice
