#include "sluice/network_schur.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>

#include "block_group.hpp"
#include "exact_part.hpp"
#include "families.hpp"
#include "sluice/conjugate_gradients.hpp"

namespace sluice {
namespace {

using schur::BlockGroup;

// D is raised by this share. S = D - Q cancels, and would otherwise be indefinite by rounding.
constexpr double kRegularization = 1e-14;

std::vector<BlockGroup> make_groups(Context& context, const NetworkBlocks& blocks) {
  const std::vector<schur::Family> families = schur::find_families(context, blocks);
  std::vector<std::pair<const schur::Family*, std::span<const int>>> members;
  for (const schur::Family& family : families) {
    std::span<const int> rest = family.blocks;
    for (const int size : lane_groups(static_cast<int>(rest.size()), context.threads())) {
      members.emplace_back(&family, rest.first(size));
      rest = rest.subspan(size);
    }
  }
  std::vector<std::optional<BlockGroup>> made(members.size());
  context.parallel_for(static_cast<int>(made.size()), [&](int task, int) {
    context.poll();
    made[task].emplace(blocks, *members[task].first, members[task].second);
  });
  std::vector<BlockGroup> groups;
  for (auto& group : made) {
    groups.push_back(std::move(group).value());
  }
  return groups;
}

// One thread's groups, and its own sum over the links: a fixed deal gives reproducible bits.
struct Share {
  std::vector<BlockGroup*> groups;
  std::size_t size = 0;
  std::vector<double> links;
};

// The largest group first, each to the thread that has least so far.
std::vector<Share> deal(std::vector<BlockGroup>& groups, int threads, int links) {
  const auto size_of = [](const BlockGroup& group) { return group.factor().values().size(); };
  std::ranges::stable_sort(groups, std::greater{}, size_of);
  std::vector<Share> shares(std::min<std::size_t>(threads, groups.size()),
                            {{}, 0, std::vector<double>(links)});
  for (BlockGroup& group : groups) {
    Share& least = *std::ranges::min_element(shares, {}, &Share::size);
    least.groups.push_back(&group);
    least.size += size_of(group);
  }
  return shares;
}

}  // namespace

class NetworkSchur::State {
 public:
  State(Context& context, const NetworkBlocks& blocks)
      : context_(context),
        groups_(make_groups(context, blocks)),
        shares_(deal(groups_, context.threads(), blocks.links)),
        diagonal_(blocks.links),
        inverse_diagonal_(blocks.links),
        work_(blocks.links) {}

  [[nodiscard]] std::int64_t factor_entries() const {
    std::int64_t entries = 0;
    for (const BlockGroup& group : groups_) {
      entries += group.factor().plan().entries() * group.blocks();
    }
    return entries;
  }

  void factorize(std::span<const double> scaling) {
    factorized_ = false;
    use_series(0);
    sum_over_groups(diagonal_, [&](BlockGroup& group, std::span<double> sum) {
      group.factorize(context_, scaling, sum);
    });
    const std::span<const double> link_scaling = scaling.last(diagonal_.size());
    for (std::size_t link = 0; link < diagonal_.size(); ++link) {
      const double entry = (diagonal_[link] + link_scaling[link]) * (1 + kRegularization);
      const bool kept = std::isfinite(entry) && entry > 0;
      diagonal_[link] = kept ? entry : 0;
      inverse_diagonal_[link] = kept ? 1 / entry : 0;
    }
    factorized_ = true;
  }

  State& factorized() {
    if (!factorized_) {
      throw std::logic_error("this needs a completed factorization");
    }
    return *this;
  }

  void use_series(int order) {
    series_order_ = order;
    exact_part_.clear();
  }

  void use_exact_part(std::span<const double> threshold) {
    series_order_ = 0;
    exact_part_.factorize(context_, groups_, diagonal_, threshold);
  }

  void multiply(std::span<const double> x, std::span<double> product) {
    multiply_by_q(x, product);
    for (std::size_t link = 0; link < x.size(); ++link) {
      product[link] = diagonal_[link] * x[link] - product[link];
    }
  }

  void precondition(std::span<const double> residual, std::span<double> result) {
    std::ranges::transform(residual, inverse_diagonal_, result.begin(), std::multiplies{});
    for (int power = 0; power < series_order_; ++power) {
      multiply_by_q(result, work_);
      for (std::size_t link = 0; link < result.size(); ++link) {
        result[link] = inverse_diagonal_[link] * (residual[link] + work_[link]);
      }
    }
    exact_part_.solve(context_, residual, result);
  }

  int solve(std::span<const double> rhs, std::span<double> solution,
            std::span<const double> tolerance, int max_steps) {
    const std::span<double> x = solution.last(diagonal_.size());
    std::vector<double> residual(x.size());
    const auto solve_nodes = [&] {
      sum_over_groups(residual, [&](BlockGroup& group, std::span<double> sum) {
        group.solve(rhs, x, solution, sum);
      });
    };
    solve_nodes();
    for (std::size_t link = 0; link < x.size(); ++link) {
      const bool kept = diagonal_[link] > 0;
      x[link] = kept ? x[link] : 0;
      residual[link] =
          kept ? rhs.last(x.size())[link] - diagonal_[link] * x[link] - residual[link] : 0;
    }
    const int steps = conjugate_gradients(
        [this](auto&& in, auto&& out) { multiply(in, out); },
        [this](auto&& in, auto&& out) { precondition(in, out); },
        [&](std::span<const double> left) {
          return std::ranges::equal(left, tolerance,
                                    [](double r, double most) { return std::abs(r) <= most; });
        },
        max_steps, x, residual);
    if (steps > 0) {
      solve_nodes();
    }
    return steps;
  }

 private:
  // In parallel: total = 0; for (group : groups_) add(group, total);
  template <class Add>
  void sum_over_groups(std::span<double> total, Add add) {
    context_.parallel_for(static_cast<int>(shares_.size()), [&](int task, int) {
      Share& share = shares_[task];
      std::ranges::fill(share.links, 0.0);
      for (BlockGroup* group : share.groups) {
        context_.poll();
        add(*group, share.links);
      }
    });
    std::ranges::fill(total, 0.0);
    for (const Share& share : shares_) {
      std::ranges::transform(total, share.links, total.begin(), std::plus{});
    }
  }

  void multiply_by_q(std::span<const double> x, std::span<double> product) {
    sum_over_groups(product,
                    [&](BlockGroup& group, std::span<double> sum) { group.add_product(x, sum); });
  }

  Context& context_;
  std::vector<BlockGroup> groups_;
  std::vector<Share> shares_;
  std::vector<double> diagonal_;  // D, and zero for a link that is left out; likewise its inverse.
  std::vector<double> inverse_diagonal_;
  std::vector<double> work_;
  bool factorized_ = false;
  int series_order_ = 0;
  schur::ExactPart exact_part_;
};

NetworkSchur::NetworkSchur(Context& context, const NetworkBlocks& blocks)
    : state_(std::make_unique<State>(context, blocks)) {}

NetworkSchur::~NetworkSchur() = default;

std::int64_t NetworkSchur::factor_entries() const { return state_->factor_entries(); }

void NetworkSchur::factorize(std::span<const double> scaling) { state_->factorize(scaling); }

void NetworkSchur::use_series(int order) { state_->use_series(order); }

void NetworkSchur::use_exact_part(std::span<const double> threshold) {
  state_->factorized().use_exact_part(threshold);
}

void NetworkSchur::multiply(std::span<const double> x, std::span<double> product) {
  state_->factorized().multiply(x, product);
}

void NetworkSchur::precondition(std::span<const double> residual, std::span<double> result) {
  state_->factorized().precondition(residual, result);
}

int NetworkSchur::solve(std::span<const double> rhs, std::span<double> solution,
                        std::span<const double> tolerance, int max_steps) {
  return state_->factorized().solve(rhs, solution, tolerance, max_steps);
}

}  // namespace sluice
