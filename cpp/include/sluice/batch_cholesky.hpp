// Factorizations and solves for many symmetric matrices that have one pattern.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "sluice/context.hpp"
#include "sluice/lane_factor.hpp"

namespace sluice {

// The analysis is done once. The matrices go into SIMD lanes, and groups of lanes go to threads.
class BatchCholesky {
 public:
  // Entry k of each matrix stands at (first[k], second[k]) and at its mirror image. Repeats add up.
  BatchCholesky(Context& context, int order, std::span<const int> first,
                std::span<const int> second, int matrices);

  // `values` holds the entries of one matrix after another. Returns the number of dropped pivots.
  int factorize(std::span<const double> values, Pivots pivots);

  // Solves in place. `x` holds one right-hand side for each matrix, one after another.
  void solve(std::span<double> x);

 private:
  struct Group {
    int first_matrix;
    int matrices;
    LaneFactor factor;
    AlignedDoubles x;
  };

  Context& context_;
  int matrices_;
  bool factorized_ = false;
  std::shared_ptr<const LanePlan> plan_;
  std::vector<std::int64_t> entries_;
  std::vector<Group> groups_;
};

}  // namespace sluice
