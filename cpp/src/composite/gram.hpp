// The weighted Gram matrix of a matrix's columns, with both triangles stored.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "composite/columns.hpp"
#include "sluice/context.hpp"

namespace sluice::composite {

class Gram {
 public:
  void form(Context& context, const Columns& matrix, std::span<const double> weights);
  void times(Context& context, std::span<const double> x, std::span<double> result) const;
  void solve_face(Context& context, std::span<const int> face, std::span<const double> diagonal,
                  std::span<double> rhs);

  // Says that the next matrix has other columns.
  void forget_rows() { is_sorted_ = false; }

 private:
  struct Entry {
    int column;
    double value;
  };

  [[nodiscard]] double* column(int j) const { return entries_.data() + std::ptrdiff_t{j} * order_; }

  // Each adds to the lower triangle.
  void add_dense(Context& context, const Columns& matrix, std::span<const double> weights);
  void add_sparse(Context& context, const Columns& matrix, std::span<const double> weights);
  void sort_by_row(const Columns& matrix);

  int order_ = 0;
  Storage entries_;
  // Holds a panel of weighted rows, or a face's factor.
  Storage work_;
  // The matrix again, with each row's entries by descending column.
  bool is_sorted_ = false;
  std::vector<std::size_t> row_start_;
  std::vector<Entry> by_row_;
};

}  // namespace sluice::composite
