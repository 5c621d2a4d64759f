// Both passes visit each triangle low < middle < high. Its edges are named `near` (low, middle),
// `far` (low, high) and `top` (middle, high).

#include "metric.hpp"

#include <algorithm>
#include <array>

#include "../lanes/pack.hpp"

namespace sluice::paths {
namespace {

// The lengths of an edge's two shortcuts.
using BothWays = lanes::Pack<2>;

BothWays reversed(const BothWays& lengths) {
  const auto [up, down] = lengths.lanes();
  return BothWays::load(std::array{down, up}.data(), 0);
}

}  // namespace

Metric::Metric(Context& context, const Hierarchy& hierarchy)
    : context_(context),
      hierarchy_(hierarchy),
      length_(upward(hierarchy.edges())),
      parts_(length_.size()),
      edge_to_(hierarchy.nodes()) {
  for (Groups<Hop>* hops : {&up_, &down_}) {
    hops->start.resize(hierarchy.nodes() + 1);
    hops->items.resize(hierarchy.edges());
  }
}

void Metric::customize(std::span<const double> arc_length, bool prune) {
  start_from_arcs(arc_length);
  shorten_through_lower_nodes();
  if (prune) {
    shorten_through_higher_nodes();
  }
  list_hops(prune ? distance_ : length_);
}

void Metric::start_from_arcs(std::span<const double> arc_length) {
  std::ranges::fill(length_, kInfinity);
  for (const auto [arc, shortcut] : hierarchy_.arcs) {
    if (arc_length[arc] < length_[shortcut]) {
      length_[shortcut] = arc_length[arc];
      parts_[shortcut] = {.first = arc, .second = kNone};
    }
  }
}

void Metric::index_edges_of(int node) {
  const Groups<int>& above = hierarchy_.above;
  for (int edge = above.start[node], end = above.start[node + 1]; edge < end; ++edge) {
    edge_to_[above.items[edge]] = edge;
  }
}

// Of equally short paths the first is kept, whose highest node is lowest, and so it has no loop.
void Metric::shorten_through_lower_nodes() {
  const Groups<int>& above = hierarchy_.above;
  const auto offer = [&](int shortcut, double length, Parts parts) {
    if (length < length_[shortcut]) {
      length_[shortcut] = length;
      parts_[shortcut] = parts;
    }
  };
  for (int middle = hierarchy_.terminals; middle < hierarchy_.nodes(); ++middle) {
    context_.poll();
    index_edges_of(middle);
    for (const int near : hierarchy_.below[middle]) {
      const double to_low = length_[downward(near)];
      const double from_low = length_[upward(near)];
      const int end = above.start[hierarchy_.lower_end[near] + 1];
      for (int far = near + 1; far < end; ++far) {
        const int top = edge_to_[above.items[far]];
        offer(upward(top), to_low + length_[upward(far)], {downward(near), upward(far)});
        offer(downward(top), length_[downward(far)] + from_low, {downward(far), upward(near)});
      }
    }
  }
}

// The paper's "perfect customization". A middle node's distances are final when its turn comes.
void Metric::shorten_through_higher_nodes() {
  const Groups<int>& above = hierarchy_.above;
  distance_ = length_;
  double* distance = distance_.data();
  for (int middle = hierarchy_.nodes() - 1; middle >= hierarchy_.terminals; --middle) {
    context_.poll();
    index_edges_of(middle);
    for (const int near : hierarchy_.below[middle]) {
      const BothWays by_near = BothWays::load(distance, near);
      BothWays best = by_near;
      const int end = above.start[hierarchy_.lower_end[near] + 1];
      for (int far = near + 1; far < end; ++far) {
        const BothWays by_top = BothWays::load(distance, edge_to_[above.items[far]]);
        const BothWays by_far = BothWays::load(distance, far);
        best = min(by_far + reversed(by_top), best);
        min(by_near + by_top, by_far).store(distance, far);
      }
      best.store(distance, near);
    }
  }
}

// Rounding cannot make two shortcuts each other's reason to go: a detour that beats one starts, at
// their lower end, with a strictly shorter one.
void Metric::list_hops(std::span<const double> bound) {
  const Groups<int>& above = hierarchy_.above;
  const auto list = [&](Groups<Hop>& hops, int& count, int edge, int shortcut) {
    const double length = length_[shortcut];
    hops.items[count] = {.upper_end = above.items[edge], .shortcut = shortcut, .length = length};
    count += static_cast<int>(length <= bound[shortcut]) & static_cast<int>(length < kInfinity);
  };
  int ups = 0;
  int downs = 0;
  for (int node = 0; node < hierarchy_.nodes(); ++node) {
    for (int edge = above.start[node], end = above.start[node + 1]; edge < end; ++edge) {
      list(up_, ups, edge, upward(edge));
      list(down_, downs, edge, downward(edge));
    }
    up_.start[node + 1] = ups;
    down_.start[node + 1] = downs;
  }
}

}  // namespace sluice::paths
