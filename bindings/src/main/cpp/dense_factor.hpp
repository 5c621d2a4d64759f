// Keeps a dense Cholesky factor in native memory between calls from Java.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>

#include "sluice/context.hpp"
#include "sluice/dense_cholesky.hpp"

namespace sluice::jni {

class DenseFactor {
 public:
  // The storage is left uninitialized, so pages above the diagonal never become resident.
  DenseFactor(Context& context, int order)
      : context_(context),
        order_(order),
        storage_(std::make_unique_for_overwrite<double[]>(size())) {}

  void assign(const double* matrix) noexcept {
    for (int j = 0; j < order_; ++j) {
      const std::size_t diagonal = static_cast<std::size_t>(j) * order_ + j;
      std::copy_n(matrix + diagonal, order_ - j, &storage_[diagonal]);
    }
  }

  int factorize(std::span<const double> pivot_floor) {
    return dense_cholesky(context_, order_, {storage_.get(), size()}, pivot_floor);
  }

  void solve(std::span<double> rhs) {
    dense_cholesky_solve(context_, order_, {storage_.get(), size()}, rhs);
  }

 private:
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(order_) * order_; }

  Context& context_;
  int order_;
  std::unique_ptr<double[]> storage_;
};

}  // namespace sluice::jni
