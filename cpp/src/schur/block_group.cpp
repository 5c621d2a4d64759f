#include "block_group.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "../lanes/pack.hpp"

namespace sluice::schur {

BlockGroup::BlockGroup(const NetworkBlocks& blocks, const Family& family,
                       std::span<const int> members)
    : factor_(family.plan, static_cast<int>(members.size())),
      potentials_(slot(family.plan->order(), 0)) {
  const LanePlan& plan = factor_.plan();
  for (const int block : members) {
    Member member{blocks.node_start[block], blocks.arc_start[block], {}, {}};
    int in_family = 0;
    for (int node = member.first_node; node < blocks.node_start[block + 1]; ++node) {
      while (family.labels[in_family] != blocks.label[node]) {
        ++in_family;
      }
      member.position.push_back(plan.position(in_family));
    }
    member.entry.reserve(blocks.arc_start[block + 1] - member.first_arc);
    for (int arc = member.first_arc; arc < blocks.arc_start[block + 1]; ++arc) {
      member.entry.push_back(plan.entry(member.position[blocks.tail[arc] - member.first_node],
                                        member.position[blocks.head[arc] - member.first_node]));
    }
    members_.push_back(std::move(member));
  }
  couple(blocks);
}

void BlockGroup::couple(const NetworkBlocks& blocks) {
  struct LinkedArc {
    Coupling ends;
    int lane;
    int arc;

    [[nodiscard]] auto key() const {
      return std::tuple(std::min(ends.tail, ends.head), ends.tail, ends.head, ends.link);
    }
  };
  std::vector<LinkedArc> linked;
  for (int lane = 0; lane < std::ssize(members_); ++lane) {
    const Member& member = members_[lane];
    for (int arc = member.first_arc; arc < member.first_arc + std::ssize(member.entry); ++arc) {
      if (blocks.link[arc] >= 0) {
        const int tail = member.position[blocks.tail[arc] - member.first_node];
        const int head = member.position[blocks.head[arc] - member.first_node];
        linked.push_back({{tail, head, blocks.link[arc]}, lane, arc});
      }
    }
  }
  std::ranges::stable_sort(linked, {}, &LinkedArc::key);
  const LinkedArc* previous = nullptr;
  for (const LinkedArc& next : linked) {
    if (previous == nullptr || previous->key() != next.key() || previous->lane == next.lane) {
      couplings_.push_back(next.ends);
      arcs_.resize(arcs_.size() + factor_.width(), -1);
      weights_.resize(arcs_.size());
    }
    const std::size_t at = slot(static_cast<int>(couplings_.size()) - 1, next.lane);
    arcs_[at] = next.arc;
    weights_[at] = blocks.weight[next.arc];
    previous = &next;
  }
  gains_.resize(arcs_.size());
}

void BlockGroup::factorize(const Context& context, std::span<const double> scaling,
                           std::span<double> diagonal) {
  const std::span<double> values = factor_.values();
  std::ranges::fill(values, 0.0);
  for (int lane = 0; lane < blocks(); ++lane) {
    const Member& member = members_[lane];
    for (std::size_t arc = 0; arc < member.entry.size(); ++arc) {
      values[member.entry[arc] * factor_.width() + lane] -= scaling[member.first_arc + arc];
    }
  }
  factor_.factorize(context, Pivots::laplacian);

  const std::span<const double> link_scaling = scaling.last(diagonal.size());
  std::vector<int> columns;
  kept_.clear();
  for (int coupling = 0; coupling < std::ssize(couplings_); ++coupling) {
    const auto [tail, head, link] = couplings_[coupling];
    const bool kept = std::isfinite(link_scaling[link]);
    for (int lane = 0; lane < blocks(); ++lane) {
      const std::size_t at = slot(coupling, lane);
      gains_[at] = kept && arcs_[at] >= 0 ? scaling[arcs_[at]] * weights_[at] : 0;
      diagonal[link] += load(coupling, lane);
    }
    if (kept && tail != head) {
      kept_.push_back(coupling);
      columns.push_back(std::min(tail, head));  // The other end is an ancestor of this one.
    }
  }
  std::vector<bool> marks;
  factor_.plan().reach(columns, reached_, marks);
}

void BlockGroup::add_product(std::span<const double> x, std::span<double> links) {
  std::ranges::fill(potentials_, 0.0);
  inject(x, 1);
  factor_.solve(potentials_, reached_);
  collect(links);
}

void BlockGroup::solve(std::span<const double> rhs, std::span<const double> x,
                       std::span<double> nodes, std::span<double> links) {
  const auto for_each_node = [this](auto&& visit) {
    for (int lane = 0; lane < blocks(); ++lane) {
      int node = members_[lane].first_node;
      for (const int position : members_[lane].position) {
        visit(node++, potentials_[slot(position, lane)]);
      }
    }
  };
  std::ranges::fill(potentials_, 0.0);
  for_each_node([&](int node, double& potential) { potential = rhs[node]; });
  inject(x, -1);
  factor_.solve(potentials_);
  collect(links);
  for_each_node([&](int node, double potential) { nodes[node] = potential; });
}

// potentials += sign C x
void BlockGroup::inject(std::span<const double> x, double sign) {
  lanes::with_lanes(factor_.width(), [&](auto width) {
    using Pack = lanes::Pack<width()>;
    double* nodes = potentials_.data();
    for (const int coupling : kept_) {
      const auto [tail, head, link] = couplings_[coupling];
      const Pack flow = Pack::load(gains_.data(), coupling) * (sign * x[link]);
      (Pack::load(nodes, tail) + flow).store(nodes, tail);
      (Pack::load(nodes, head) - flow).store(nodes, head);
    }
  });
}

// links += C' potentials
void BlockGroup::collect(std::span<double> links) const {
  lanes::with_lanes(factor_.width(), [&](auto width) {
    using Pack = lanes::Pack<width()>;
    for (const int coupling : kept_) {
      const auto [tail, head, link] = couplings_[coupling];
      const Pack drop = Pack::load(potentials_.data(), tail) - Pack::load(potentials_.data(), head);
      links[link] += (Pack::load(gains_.data(), coupling) * drop).sum();
    }
  });
}

}  // namespace sluice::schur
