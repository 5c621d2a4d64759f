#include "sluice/batch_cholesky.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <utility>

#include "sluice/ordering.hpp"

namespace sluice {

BatchCholesky::BatchCholesky(Context& context, int order, std::span<const int> first,
                             std::span<const int> second, int matrices)
    : context_(context), matrices_(matrices) {
  const Pattern pattern = Pattern::from_edges(order, first, second);
  const std::vector<int> permutation =
      sluice::order(context, pattern, Ordering::automatic, matrices);
  plan_ = std::make_shared<LanePlan>(
      analyze(pattern, permutation, LanePlan::supernodes_for(matrices)), matrices);
  for (std::size_t k = 0; k < first.size(); ++k) {
    entries_.push_back(plan_->entry(plan_->position(first[k]), plan_->position(second[k])));
  }
  int placed = 0;
  for (const int size : lane_groups(matrices, context.threads())) {
    LaneFactor factor(plan_, size);
    AlignedDoubles x(static_cast<std::size_t>(order) * factor.width());
    groups_.push_back({placed, size, std::move(factor), std::move(x)});
    placed += size;
  }
}

int BatchCholesky::factorize(std::span<const double> values, Pivots pivots) {
  if (values.size() != entries_.size() * matrices_) {
    throw std::invalid_argument("values must hold every entry of every matrix");
  }
  factorized_ = false;
  std::atomic<int> dropped = 0;
  context_.parallel_for(static_cast<int>(groups_.size()), [&](int task, int) {
    Group& group = groups_[task];
    const std::span<double> lanes = group.factor.values();
    std::fill(lanes.begin(), lanes.end(), 0.0);
    for (int lane = 0; lane < group.matrices; ++lane) {
      const auto matrix = values.subspan((group.first_matrix + lane) * entries_.size());
      for (std::size_t k = 0; k < entries_.size(); ++k) {
        lanes[entries_[k] * group.factor.width() + lane] += matrix[k];
      }
    }
    group.factor.factorize(context_, pivots);
    for (int lane = 0; lane < group.matrices; ++lane) {
      dropped += group.factor.dropped_pivots(lane);
    }
  });
  factorized_ = true;
  return dropped;
}

void BatchCholesky::solve(std::span<double> x) {
  const std::int64_t order = plan_->order();
  if (std::ssize(x) != order * matrices_) {
    throw std::invalid_argument("x must hold a right-hand side for every matrix");
  }
  if (!factorized_) {
    throw std::logic_error("solve needs a completed factorization");
  }
  context_.parallel_for(static_cast<int>(groups_.size()), [&](int task, int) {
    Group& group = groups_[task];
    const auto for_each_unknown = [&](auto&& visit) {
      for (int node = 0; node < order; ++node) {
        const std::int64_t pack = std::int64_t{plan_->position(node)} * group.factor.width();
        for (int lane = 0; lane < group.matrices; ++lane) {
          visit(x[(group.first_matrix + lane) * order + node], group.x[pack + lane]);
        }
      }
    };
    for_each_unknown([](double given, double& in_lane) { in_lane = given; });
    group.factor.solve(group.x);
    for_each_unknown([](double& given, double in_lane) { given = in_lane; });
  });
}

}  // namespace sluice
