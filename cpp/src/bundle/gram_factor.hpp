// The Gram matrix of some columns, and its Cholesky factor R'R, as columns and rows come and go.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "dense_loops.hpp"
#include "sluice/aligned.hpp"
#include "sluice/context.hpp"

namespace sluice::bundle {

// The share of a column's square that is added to its diagonal: a little above rounding. With it,
// columns may depend on each other.
inline constexpr double kRidge = 1e-13;

class GramFactor {
 public:
  [[nodiscard]] int order() const { return static_cast<int>(slot_.size()); }

  // Takes a column's products with those before it, and then with itself, and spoils them.
  void append(std::span<double> products, double ridge);
  void remove(int column);

  // Adds sign x x' to the Gram matrix alone.
  void change_gram(std::span<const double> x, double sign);
  // Makes R anew from the Gram matrix.
  void refactorize(const Context& context);

  // Adds x x' to R'R, and spoils x.
  void update(std::span<double> x) { rotate_in(x.data(), 0); }
  // Takes x x' from R'R, and spoils x. Returns false, with R as it was, if rounding would decide
  // the result.
  bool downdate(std::span<double> x);

  // x = inv(R'R) x.
  void solve(std::span<double> x) const;

 private:
  // R is kept by rows, so that rotations and both substitutions run along memory.
  [[nodiscard]] double* row(int i) { return &factor_[static_cast<std::size_t>(i) * stride_]; }
  [[nodiscard]] const double* row(int i) const {
    return &factor_[static_cast<std::size_t>(i) * stride_];
  }
  [[nodiscard]] double* gram(int slot) { return &gram_[static_cast<std::size_t>(slot) * stride_]; }

  void grow();
  void extend(std::span<double> products);
  void forward(double* x, int size) const;
  void rotate_in(double* x, int first);

  const DenseLoops& loops_ = dense_loops();
  int stride_ = 0;
  AlignedDoubles factor_;
  // Both triangles, by slot. The last slot fills a hole, so no removal shifts the matrix.
  AlignedDoubles gram_;
  std::vector<int> slot_;
  std::vector<double> ridge_;
  std::vector<double> work_;
};

}  // namespace sluice::bundle
