#include "sluice/path_schur.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <vector>

#include "link_factor.hpp"
#include "path_columns.hpp"

namespace sluice {
namespace {

constexpr int kMostPasses = 4;

// Shifts a block's pulls so that their weighted sum is `total`, and returns the shift. The heaviest
// column's pull ends nearest zero, so it is taken out first, and exactly.
double balance(std::span<const double> weight, double total, std::span<double> pull) {
  const double level = pull[std::ranges::max_element(weight) - weight.begin()];
  double weights = 0;
  double missing = total;
  for (std::size_t j = 0; j < pull.size(); ++j) {
    pull[j] -= level;
    weights += weight[j];
    missing -= weight[j] * pull[j];
  }
  const double shift = missing / weights;
  for (double& value : pull) {
    value += shift;
  }
  return shift - level;
}

double worst_ratio(std::span<const double> residual, std::span<const double> tolerance) {
  double worst = 0;
  for (std::size_t i = 0; i < residual.size(); ++i) {
    if (std::abs(residual[i]) > worst * tolerance[i]) {
      worst = std::abs(residual[i]) / tolerance[i];
    }
  }
  return worst;
}

}  // namespace

class PathSchur::State {
 public:
  State(Context& context, master::PathColumns matrix)
      : context_(context),
        matrix_(std::move(matrix)),
        factor_(context, matrix_),
        weight_(matrix_.columns()),
        pull_(matrix_.columns()),
        chunk_sums_(static_cast<std::size_t>(matrix_.chunks()) * matrix_.links) {}

  [[nodiscard]] bool is_sparse() const { return factor_.is_sparse(); }

  void subtract_products(std::span<const double> x, std::span<const double> y,
                         std::span<double> by_row, std::span<double> by_column) {
    const int blocks = matrix_.blocks;
    subtract_over_groups(by_row.subspan(blocks), [&](int group, int first, int end, double* sums) {
      const double dual = group < blocks ? y[group] : 0;
      double total = 0;
      for (int j = first; j < end; ++j) {
        total += x[j];
        by_column[j] -= dual + matrix_.dot(j, y.data() + blocks);
        matrix_.add(j, x[j], sums);
      }
      if (group < blocks) {
        by_row[group] -= total;
      }
    });
  }

  void factorize(std::span<const double> curvature) {
    factorized_ = false;
    std::ranges::transform(curvature, weight_.begin(), [](double value) { return 1 / value; });
    factor_.factorize(weight_);
    factorized_ = true;
  }

  void solve(std::span<const double> force, std::span<const double> residual,
             std::span<const double> tolerance, std::span<double> dx, std::span<double> dy) {
    if (!factorized_) {
      throw std::logic_error("PathSchur::solve needs a completed factorization");
    }
    const int blocks = matrix_.blocks;
    std::vector<double> left(residual.begin() + blocks, residual.end());
    respond<true>(force, residual, dy.subspan(blocks), left, dx, dy);
    double before = std::numeric_limits<double>::infinity();
    for (int pass = 0; pass < kMostPasses; ++pass) {
      std::vector<double> change = left;
      factor_.solve(change);
      respond<false>({}, {}, change, left, dx, dy);
      for (int link = 0; link < matrix_.links; ++link) {
        dy[blocks + link] += change[link];
      }
      const double worst = worst_ratio(left, tolerance.subspan(blocks));
      if (worst <= 1 || worst > before / 2) {
        return;
      }
      before = worst;
    }
  }

 private:
  // Finds how the columns and the blocks' duals answer a change in the links' duals, and takes
  // that off what is `left` of the links' residual. The first pass also answers the force and the
  // blocks' residual, and sets dx and dy; later ones add to them.
  template <bool First>
  void respond(std::span<const double> force, std::span<const double> residual,
               std::span<const double> change, std::span<double> left, std::span<double> dx,
               std::span<double> dy) {
    subtract_over_groups(left, [&](int group, int first, int end, double* sums) {
      for (int j = first; j < end; ++j) {
        pull_[j] = (First ? force[j] : 0) + matrix_.dot(j, change.data());
      }
      if (group < matrix_.blocks) {
        const double shift =
            balance(std::span(weight_).subspan(first, end - first), First ? residual[group] : 0,
                    std::span(pull_).subspan(first, end - first));
        dy[group] = (First ? 0 : dy[group]) + shift;
      }
      for (int j = first; j < end; ++j) {
        const double move = weight_[j] * pull_[j];
        dx[j] = (First ? 0 : dx[j]) + move;
        matrix_.add(j, move, sums);
      }
    });
  }

  // In parallel: body(group, first column, end column, sums) for each group. What they add to
  // `sums` is subtracted from `by_link`, in a fixed order.
  template <class Body>
  void subtract_over_groups(std::span<double> by_link, Body body) {
    const auto sums_of = [&](int chunk) { return chunk_sums_.data() + chunk * by_link.size(); };
    context_.parallel_for(matrix_.chunks(), [&](int chunk, int) {
      context_.poll();
      std::fill_n(sums_of(chunk), by_link.size(), 0.0);
      for (int g = matrix_.chunk_start[chunk]; g < matrix_.chunk_start[chunk + 1]; ++g) {
        body(g, matrix_.group_start[g], matrix_.group_start[g + 1], sums_of(chunk));
      }
    });
    for (int chunk = 0; chunk < matrix_.chunks(); ++chunk) {
      const double* sums = sums_of(chunk);
      for (std::size_t link = 0; link < by_link.size(); ++link) {
        by_link[link] -= sums[link];
      }
    }
  }

  Context& context_;
  master::PathColumns matrix_;
  master::LinkFactor factor_;
  std::vector<double> weight_;
  std::vector<double> pull_;
  std::vector<double> chunk_sums_;
  bool factorized_ = false;
};

PathSchur::PathSchur(Context& context, std::span<const int> block_start,
                     std::span<const int> entry_start, std::span<const int> link,
                     std::span<const double> value, int links)
    : state_(std::make_unique<State>(
          context, master::PathColumns(block_start, entry_start, link, value, links))) {}

PathSchur::~PathSchur() = default;

bool PathSchur::is_sparse() const { return state_->is_sparse(); }

void PathSchur::subtract_products(std::span<const double> x, std::span<const double> y,
                                  std::span<double> by_row, std::span<double> by_column) {
  state_->subtract_products(x, y, by_row, by_column);
}

void PathSchur::factorize(std::span<const double> curvature) { state_->factorize(curvature); }

void PathSchur::solve(std::span<const double> force, std::span<const double> residual,
                      std::span<const double> tolerance, std::span<double> dx,
                      std::span<double> dy) {
  state_->solve(force, residual, tolerance, dx, dy);
}

}  // namespace sluice
