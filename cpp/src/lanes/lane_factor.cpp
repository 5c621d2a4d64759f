#include "sluice/lane_factor.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "pack.hpp"
#include "sluice/blas.hpp"

namespace sluice {
namespace {

using Panel = LanePlan::Panel;
using Update = LanePlan::Update;

// A guarded pivot below this share of its diagonal entry has no correct digit left.
constexpr double kGuard = 1e-14;

// The share of a Laplacian's weights that leaks to the ground; see Pivots::laplacian.
constexpr double kLeak = 1e-16;

// The multiplications from which an update of a lone matrix repays a call to BLAS.
constexpr std::int64_t kBlasWork = 2048;

// Allocated outside the kernel, which is compiled once for each vector level and width.
struct Scratch {
  std::vector<int> place;       // For each row of the current panel, its place there.
  AlignedDoubles leaks;         // By position and lane: a Laplacian's weight to the ground so far.
  std::vector<double> product;  // Room for one update by BLAS.
};

// Left-looking: a panel takes the updates of all earlier panels, and is then eliminated.
template <int Width>
class Factorization {
 public:
  Factorization(const Blas& blas, const LanePlan& plan, double* values, Pivots pivots,
                Scratch& scratch)
      : blas_(blas),
        plan_(plan),
        values_(values),
        pivots_(pivots),
        place_(scratch.place.data()),
        leaks_(scratch.leaks.data()),
        product_(scratch.product.data()) {}

  void factorize_panel(int index) {
    const Panel& panel = plan_.panels()[index];
    const int* rows = plan_.rows(panel);
    for (int row = 0; row < panel.height; ++row) {
      place_[rows[row]] = row;
    }
    for (int column = 0; column < panel.width; ++column) {
      (Pack::load(row_of(panel, column), column) * kGuard).store(floors_.data(), column);
    }
    for (const Update& update : plan_.updates_to(index)) {
      apply(update, panel);
    }
    for (int column = 0; column < panel.width; ++column) {
      const int strip = column / LanePlan::kNarrowPanel * LanePlan::kNarrowPanel;
      if (column == strip && strip > 0) {
        update_strip(panel, strip);
      }
      eliminate(panel, strip, column);
    }
  }

 private:
  using Pack = lanes::Pack<Width>;

  // A tile's sums must fit the registers: 32 with eight lanes, and perhaps only 16 with fewer.
  static constexpr int kTileRows = Width == 8 ? 4 : 2;
  static constexpr int kTileColumns = 4;

  [[nodiscard]] double* row_of(const Panel& panel, int row) const {
    return values_ + (panel.first_entry + std::int64_t{row} * panel.width) * Width;
  }

  void apply(const Update& update, const Panel& target) {
    const Panel& source = plan_.panels()[update.source];
    const int end = update.offset + update.count;
    if (Width == 1 &&
        std::int64_t{source.height - update.offset} * update.count * source.width >= kBlasWork) {
      apply_by_blas(source, update, target);
      return;
    }
    for (int column = update.offset; column < end; column += kTileColumns) {
      lanes::with_constant<kTileColumns>(std::min(kTileColumns, end - column), [&](auto columns) {
        int row = column;
        for (; row + kTileRows <= source.height; row += kTileRows) {
          apply_tile<kTileRows, columns()>(source, row, column, target);
        }
        for (; row < source.height; ++row) {
          apply_tile<1, columns()>(source, row, column, target);
        }
      });
    }
  }

  // Subtracts the products of some of the source's rows. What falls above the target's diagonal
  // is never read.
  template <int Rows, int Columns>
  void apply_tile(const Panel& source, int row, int column, const Panel& target) {
    const int depth = source.width;
    const double* left = row_of(source, row);
    const double* right = row_of(source, column);
    std::array<std::array<Pack, Columns>, Rows> sums{};
    for (int k = 0; k < depth; ++k) {
      SLUICE_UNROLL
      for (int i = 0; i < Rows; ++i) {
        SLUICE_UNROLL
        for (int j = 0; j < Columns; ++j) {
          sums[i][j] =
              sums[i][j] + Pack::load(left, i * depth + k) * Pack::load(right, j * depth + k);
        }
      }
    }
    const int* rows = plan_.rows(source);
    std::array<int, Columns> into{};
    SLUICE_UNROLL
    for (int j = 0; j < Columns; ++j) {
      into[j] = rows[column + j] - target.first_column;
    }
    SLUICE_UNROLL
    for (int i = 0; i < Rows; ++i) {
      double* line = row_of(target, place_[rows[row + i]]);
      SLUICE_UNROLL
      for (int j = 0; j < Columns; ++j) {
        (Pack::load(line, into[j]) - sums[i][j]).store(line, into[j]);
      }
    }
  }

  void apply_by_blas(const Panel& source, const Update& update, const Panel& target) {
    const int height = source.height - update.offset;
    const double* block = row_of(source, update.offset);
    const auto multiply = [&](double keep, double* result) {
      blas_.gemm(Blas::Op::transpose, Blas::Op::none, update.count, height, source.width, -1, block,
                 source.width, block, source.width, keep, result, update.count);
    };
    if (height == target.height) {  // The same rows, as all along a dense tail.
      multiply(1, row_of(target, 0));
      return;
    }
    multiply(0, product_);
    const int* rows = plan_.rows(source) + update.offset;
    const double* product = product_;
    for (int i = 0; i < height; ++i) {
      double* line = row_of(target, place_[rows[i]]);
      for (int j = 0; j < update.count; ++j) {
        line[rows[j] - target.first_column] += *product++;
      }
    }
  }

  // A wide panel is eliminated in narrow strips. Each first takes the update of those before it.
  void update_strip(const Panel& panel, int first) {
    double* block = row_of(panel, first);
    blas_.gemm(Blas::Op::transpose, Blas::Op::none,
               std::min(LanePlan::kNarrowPanel, panel.width - first), panel.height - first, first,
               -1, block, panel.width, block, panel.width, 1, block + first, panel.width);
  }

  void eliminate(const Panel& panel, int strip, int column) {
    const int height = panel.height;
    double* pivot_row = row_of(panel, column);
    const auto reduced = [&](const double* line) {
      Pack value = Pack::load(line, column);
      for (int k = strip; k < column; ++k) {
        value = value - Pack::load(line, k) * Pack::load(pivot_row, k);
      }
      return value;
    };
    Pack weight{};
    for (int row = column + 1; row < height; ++row) {
      const Pack value = reduced(row_of(panel, row));
      value.store(row_of(panel, row), column);
      weight = weight - value;
    }
    const int* rows = plan_.rows(panel);
    const Pack leak = Pack::load(leaks_, rows[column]) + weight * kLeak;
    // A node with no weight left is the last of its component: its pivot is its leak, and no more.
    const Pack inverse = pivots_ == Pivots::laplacian
                             ? inverse_root(weight + leak, leak)
                             : inverse_root(reduced(pivot_row), Pack::load(floors_.data(), column));
    inverse.store(pivot_row, column);
    const Pack passed_on = leak * inverse;
    for (int row = column + 1; row < height; ++row) {
      const Pack value = Pack::load(row_of(panel, row), column) * inverse;
      value.store(row_of(panel, row), column);
      (Pack::load(leaks_, rows[row]) - value * passed_on).store(leaks_, rows[row]);
    }
  }

  static Pack inverse_root(const Pack& pivot, const Pack& floor) {
    auto values = pivot.lanes();
    const auto floors = floor.lanes();
    for (int lane = 0; lane < Width; ++lane) {
      values[lane] = values[lane] > std::max(floors[lane], 0.0) ? 1 / std::sqrt(values[lane]) : 0;
    }
    return Pack::load(values.data(), 0);
  }

  const Blas& blas_;
  const LanePlan& plan_;
  double* values_;
  Pivots pivots_;
  int* place_;
  double* leaks_;
  double* product_;
  std::array<double, std::size_t{LanePlan::kWidestPanel} * Width> floors_{};
};

}  // namespace

int widest_lanes() {
  int widest = 0;
  lanes::with_widest_lanes([&](auto width) { widest = width(); });
  return widest;
}

std::vector<int> lane_groups(int matrices, int threads) {
  // Solves are bound by memory, so each thread gets an equal share of the matrices, and no group
  // is padded by more than one lane.
  std::vector<int> sizes;
  for (int thread = 0; thread < threads; ++thread) {
    for (int share = (matrices + thread) / threads; share > 0; share -= sizes.back()) {
      const int size = std::min(share, widest_lanes());
      const int padded = static_cast<int>(std::bit_ceil(static_cast<unsigned>(size)));
      sizes.push_back(size + 1 >= padded ? size : padded / 2);
    }
  }
  return sizes;
}

LaneFactor::LaneFactor(std::shared_ptr<const LanePlan> plan, int matrices)
    : plan_(std::move(plan)),
      width_(static_cast<int>(std::bit_ceil(static_cast<unsigned>(matrices)))),
      values_(plan_->entries() * width_) {
  if (matrices < 1 || matrices > widest_lanes()) {
    throw std::invalid_argument("a lane factor holds from one matrix to a register's worth");
  }
  if (matrices > 1 && plan_->is_for_one()) {
    throw std::invalid_argument("the plan was made for one matrix");
  }
}

void LaneFactor::factorize(const Context& context, Pivots pivots) {
  const auto order = static_cast<std::size_t>(plan_->order());
  const std::size_t product =
      width_ == 1 ? plan_->tallest() * std::size_t{LanePlan::kWidestPanel} : 0;
  Scratch scratch{std::vector<int>(order), AlignedDoubles(order * width_),
                  std::vector<double>(product)};
  lanes::with_lanes(width_, [&](auto width) {
    Factorization<width()> factorization(context.blas(), *plan_, values_.data(), pivots, scratch);
    for (const int panel : plan_->all_panels()) {
      context.poll();
      factorization.factorize_panel(panel);
    }
  });
}

int LaneFactor::dropped_pivots(int lane) const {
  int dropped = 0;
  for (int column = 0; column < plan_->order(); ++column) {
    dropped += values_[plan_->entry(column, column) * width_ + lane] == 0 ? 1 : 0;
  }
  return dropped;
}

}  // namespace sluice
