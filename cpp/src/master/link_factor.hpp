// The Cholesky factor of PathSchur's matrix S: dense, unless a sparse one is much cheaper.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "link_covariance.hpp"
#include "sluice/aligned.hpp"
#include "sluice/context.hpp"
#include "sluice/sparse_cholesky.hpp"

namespace sluice::master {

class LinkFactor {
 public:
  LinkFactor(Context& context, const PathColumns& matrix);

  [[nodiscard]] bool is_sparse() const { return sparse_ != nullptr; }

  // Forms and factorizes S under these weights of the columns.
  void factorize(std::span<const double> weight);

  void solve(std::span<double> by_link);

 private:
  void try_sparse();
  void factorize_dense();
  void factorize_sparse();

  // In parallel: body(column, worker) for each column of S.
  template <class Body>
  void for_each_column(Body body);

  Context& context_;
  int order_;
  LinkCovariance covariance_;
  std::vector<std::vector<double>> sums_;  // By worker and link; zero between columns.
  AlignedDoubles entries_;                 // The whole matrix, or those of `rows_`.
  std::vector<int> row_start_;
  std::vector<int> rows_;
  std::unique_ptr<SparseCholesky> sparse_;
};

}  // namespace sluice::master
