#include "sluice/ordering.hpp"

#include <cmath>
#include <stdexcept>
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

// An order with the border last that takes this share of the plain greedy one's work ends the
// search.
constexpr double kFarBetter = 0.5;

std::vector<int> order_with_border_last(Context& context, const Pattern& pattern,
                                        std::span<const int> border) {
  std::vector<int> stage(border.empty() ? 0 : pattern.order(), 0);
  for (const int node : border) {
    if (node < 0 || node >= pattern.order()) {
      throw std::invalid_argument("a node of the border is outside the graph");
    }
    stage[node] = 1;
  }
  return minimum_degree(context, pattern, PivotRule::mean_fill, stage);
}

std::vector<int> order_automatically(Context& context, const Pattern& pattern,
                                     double factorizations, std::span<const int> border) {
  std::vector<int> best = order_with_border_last(context, pattern, border);
  double least_work = predicted_work(pattern, best, pattern.order());
  double last_work = least_work;
  const auto consider = [&](std::vector<int> candidate) {
    last_work = predicted_work(pattern, candidate, pattern.order());
    if (last_work < least_work) {
      least_work = last_work;
      best = std::move(candidate);
    }
  };
  const double entries = (static_cast<double>(pattern.index.size()) + pattern.order()) *
                         std::log2(pattern.order() + 1.0);
  const auto repays = [&](double saving, double flops_per_entry) {
    return saving * least_work * factorizations > flops_per_entry * entries;
  };
  if (!border.empty()) {
    // Where the border belongs last, the searches that don't know it are slow and find nothing.
    if (repays(kQuickSaving, kQuickFlopsPerEntry)) {
      consider(minimum_degree(context, pattern, PivotRule::mean_fill));
    }
    if (least_work < kFarBetter * last_work) {
      return best;
    }
  }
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
                       double factorizations, std::span<const int> border) {
  if (ordering == Ordering::minimum_degree) {
    return minimum_degree(context, pattern, PivotRule::degree);
  }
  if (ordering == Ordering::nested_dissection) {
    return nested_dissection(context, pattern, Effort::quick);
  }
  return order_automatically(context, pattern, factorizations, border);
}

}  // namespace sluice
