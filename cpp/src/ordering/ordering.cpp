#include "sluice/ordering.hpp"

#include <cmath>
#include <utility>

#include "minimum_degree.hpp"
#include "nested_dissection.hpp"
#include "work.hpp"

namespace sluice {
namespace {

// The time that dissection takes, in flops of BLAS 3, per entry of the pattern and level of the
// recursion.
constexpr double kQuickFlopsPerEntry = 1e3;
constexpr double kThoroughFlopsPerEntry = 1e4;

// The share of the work that each typically saves, against the best order found before it.
constexpr double kQuickSaving = 0.5;
constexpr double kThoroughSaving = 0.15;

std::vector<int> order_automatically(Context& context, const Pattern& pattern,
                                     double factorizations) {
  std::vector<int> best = minimum_degree(context, pattern, PivotRule::mean_fill);
  double least_work = predicted_work(pattern, best, pattern.order());
  const auto consider = [&](std::vector<int> candidate) {
    if (const double work = predicted_work(pattern, candidate, pattern.order());
        work < least_work) {
      least_work = work;
      best = std::move(candidate);
    }
  };
  const double entries = (static_cast<double>(pattern.index.size()) + pattern.order()) *
                         std::log2(pattern.order() + 1.0);
  const auto repays = [&](double saving, double flops_per_entry) {
    return saving * least_work * factorizations > flops_per_entry * entries;
  };
  if (repays(kQuickSaving, kQuickFlopsPerEntry)) {
    consider(nested_dissection(context, pattern, Effort::quick));
  }
  if (repays(kThoroughSaving, kThoroughFlopsPerEntry)) {
    consider(minimum_degree(context, pattern, PivotRule::degree));
    consider(nested_dissection(context, pattern, Effort::thorough));
  }
  return best;
}

}  // namespace

std::vector<int> order(Context& context, const Pattern& pattern, Ordering ordering,
                       double factorizations) {
  if (ordering == Ordering::minimum_degree) {
    return minimum_degree(context, pattern, PivotRule::degree);
  }
  if (ordering == Ordering::nested_dissection) {
    return nested_dissection(context, pattern, Effort::quick);
  }
  return order_automatically(context, pattern, factorizations);
}

}  // namespace sluice
