#include "panel_updater.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "sluice/blas.hpp"

namespace sluice {
namespace {

using Op = Blas::Op;

// Products are formed in strips of about this many entries, which are still in the second-level
// cache when they are scattered.
constexpr int kBufferEntries = 65536;

// Below this many columns, one gemm that also fills the upper triangle beats syrk and gemm.
constexpr int kSymmetricColumns = 48;

// Up to this depth the scatter costs more than the product, so the two are fused.
constexpr int kThinDepth = 4;

// A product of up to this many multiplications is taken in thin slices too. That saves a BLAS call,
// and the lock that OpenBLAS takes in it.
constexpr std::int64_t kSmallProduct = 8192;

}  // namespace

PanelUpdater::PanelUpdater(const Blas& blas, const PanelLayout& layout, double* factor)
    : blas_(&blas),
      layout_(&layout),
      factor_(factor),
      place_(layout.order),
      relative_(layout.tallest),
      buffer_(std::min<std::int64_t>(std::int64_t{layout.tallest} * layout.widest,
                                     std::max(kBufferEntries, layout.widest * layout.widest))) {}

void PanelUpdater::aim_at(const Panel& target) {
  target_ = factor_ + target.first_value;
  first_column_ = target.first_column;
  height_ = target.height;
  sign_ = target.sign;
  int place = 0;
  for (const int row : layout_->rows(target)) {
    place_[row] = place++;
  }
}

void PanelUpdater::apply(const Update& update) {
  const Panel& panel = layout_->panels[update.source];
  Source source{factor_ + panel.first_value + update.begin, panel.height, panel.width,
                static_cast<double>(panel.sign * sign_)};
  const std::span<const int> source_rows = layout_->rows(panel).subspan(update.begin);
  const int rows = panel.height - update.begin;
  const int columns = update.end - update.begin;
  const int top = place_[source_rows.front()];
  const bool is_thin =
      source.depth <= kThinDepth || std::int64_t{rows} * columns * source.depth <= kSmallProduct;
  if (!is_thin && place_[source_rows.back()] - top == rows - 1) {
    multiply(source, 0, rows, columns, 1, target_column(top) + top, height_);  // No gaps.
    return;
  }
  std::ranges::transform(source_rows, relative_.begin(), [&](int row) { return place_[row]; });
  if (!is_thin) {
    return subtract_through_buffer(source, rows, columns);
  }
  for (; source.depth >= kThinDepth; source.depth -= kThinDepth) {
    subtract_thin<kThinDepth>(source, rows, columns);
    source.values += std::ptrdiff_t{source.depth > kThinDepth ? kThinDepth : 0} * source.stride;
  }
  switch (source.depth) {
    case 1:
      return subtract_thin<1>(source, rows, columns);
    case 2:
      return subtract_thin<2>(source, rows, columns);
    case 3:
      return subtract_thin<3>(source, rows, columns);
    default:
      return;
  }
}

template <int Depth>
void PanelUpdater::subtract_thin(Source source, int rows, int columns) {
  const std::ptrdiff_t stride = source.stride;
  for (int j = 0; j < columns; ++j) {
    std::array<double, Depth> multiplier{};
    for (int k = 0; k < Depth; ++k) {
      multiplier[k] = source.sign * source.values[j + k * stride];
    }
    double* column = target_column(relative_[j]);
    for (int i = j; i < rows; ++i) {
      double sum = source.values[i] * multiplier[0];
      for (int k = 1; k < Depth; ++k) {
        sum += source.values[i + k * stride] * multiplier[k];
      }
      column[relative_[i]] -= sum;
    }
  }
}

void PanelUpdater::subtract_through_buffer(Source source, int rows, int columns) {
  const int strip = static_cast<int>(buffer_.size()) / columns;
  for (int begin = 0; begin < rows; begin += strip) {
    const int end = std::min(rows, begin + strip);
    multiply(source, begin, end, columns, 0, buffer_.data(), end - begin);
    for (int j = 0; j < columns; ++j) {
      double* column = target_column(relative_[j]);
      const double* product = buffer_.data() + static_cast<std::ptrdiff_t>(j) * (end - begin);
      for (int i = std::max(begin, j); i < end; ++i) {
        column[relative_[i]] += product[i - begin];
      }
    }
  }
}

// result = keep result - sign S T', on and below the diagonal, where S is the source's rows from
// `begin` to `end` and T its first `columns`. A strip that meets the diagonal must hold all of it.
void PanelUpdater::multiply(Source source, int begin, int end, int columns, double keep,
                            double* result, int stride) const {
  if (begin == 0 && columns >= kSymmetricColumns) {
    blas_->syrk(Op::none, columns, source.depth, -source.sign, source.values, source.stride, keep,
                result, stride);
    begin = columns;
    result += columns;
  }
  blas_->gemm(Op::none, Op::transpose, end - begin, columns, source.depth, -source.sign,
              source.values + begin, source.stride, source.values, source.stride, keep, result,
              stride);
}

}  // namespace sluice
