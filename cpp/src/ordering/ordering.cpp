#include "sluice/ordering.hpp"

#include "minimum_degree.hpp"

namespace sluice {

std::vector<int> order(Context& context, const Pattern& pattern, Ordering ordering,
                       double /*factorizations*/) {
  const bool by_degree = ordering == Ordering::minimum_degree;
  return minimum_degree(context, pattern, by_degree ? PivotRule::degree : PivotRule::mean_fill);
}

}  // namespace sluice
