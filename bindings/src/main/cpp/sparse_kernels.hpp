// Hands the results of the sparse kernels to Java, in arrays that Java has made.
#pragma once

#include <algorithm>
#include <span>

#include "sluice/context.hpp"
#include "sluice/ordering.hpp"
#include "sluice/sparse_cholesky.hpp"

namespace sluice::jni {

// `start` and `index` come from a Java Pattern, which is valid by construction.
inline void order_into(Context& context, std::span<const int> start, std::span<const int> index,
                       Ordering ordering, double factorizations, std::span<int> permutation) {
  const Pattern pattern{.start = {start.begin(), start.end()},
                        .index = {index.begin(), index.end()}};
  std::ranges::copy(order(context, pattern, ordering, factorizations), permutation.begin());
}

inline void copy_replaced_pivots(const SparseCholesky& cholesky, std::span<int> unknowns) {
  std::ranges::copy(cholesky.replaced_pivots(), unknowns.begin());
}

}  // namespace sluice::jni
