#include "sweep.hpp"

#include <algorithm>
#include <ranges>

#include "../lanes/pack.hpp"

namespace sluice::paths {

Sweep::Sweep(const Hierarchy& hierarchy, const Metric& metric)
    : hierarchy_(hierarchy),
      metric_(metric),
      climbed_(hierarchy),
      distance_(place(0, hierarchy.nodes())),
      row_(hierarchy.nodes()) {}

void Sweep::run(std::span<const int> origins, std::span<const int> wanted) {
  climbed_.clear();
  for (const int origin : origins) {
    climbed_.add(origin);
  }
  lanes::with_widest_lanes([&](auto width) {
    using Lanes = lanes::Pack<width(), kLanes / width()>;
    climb<Lanes>(origins);
    descend<Lanes>(wanted);
  });
}

template <class Lanes>
void Sweep::climb(std::span<const int> origins) {
  const std::span<const int> nodes = climbed_.ascending();
  arrival_.resize(std::max(arrival_.size(), nodes.size() * kLanes));
  double* distance = distance_.data();
  double* arrival = arrival_.data();
  for (int row = 0; row < std::ssize(nodes); ++row) {
    row_[nodes[row]] = row;
    Lanes::filled(kInfinity).store(distance, nodes[row]);
  }
  for (int lane = 0; lane < std::ssize(origins); ++lane) {
    distance[place(lane, origins[lane])] = 0;
  }
  for (const int node : nodes) {
    const Lanes here = Lanes::load(distance, node);
    for (const auto [upper_end, shortcut, length] : metric_.up()[node]) {
      const int row = row_[upper_end];
      const Lanes offered = here + Lanes::filled(length);
      const Lanes known = Lanes::load(distance, upper_end);
      where_less(offered, known, Lanes::filled(shortcut), Lanes::load(arrival, row))
          .store(arrival, row);
      min(offered, known).store(distance, upper_end);
    }
  }
}

template <class Lanes>
void Sweep::descend(std::span<const int> wanted) {
  double* distance = distance_.data();
  for (const int node : std::views::reverse(wanted)) {
    Lanes best = climbed_.has(node) ? Lanes::load(distance, node) : Lanes::filled(kInfinity);
    for (const Metric::Hop& hop : metric_.down()[node]) {
      best = min(Lanes::load(distance, hop.upper_end) + Lanes::filled(hop.length), best);
    }
    best.store(distance, node);
  }
}

// The descent keeps no record, since few of its choices are asked for. The same sum gives the same
// bits again. Null means that the climb set the node's distance.
const Metric::Hop* Sweep::hop_down_to(int lane, int node) const {
  for (const Metric::Hop& hop : metric_.down()[node]) {
    if (distance(lane, hop.upper_end) + hop.length == distance(lane, node)) {
      return &hop;
    }
  }
  return nullptr;
}

void Sweep::write_path(int lane, Target target, Unpacker& unpacker, TreeWriter& writer) {
  walk_.clear();
  int node = target.node;
  const auto go_back = [&](int shortcut, int tail) {
    for (const Step step : unpacker.walk_back(shortcut)) {
      if (writer.has(step.node)) {
        return step.node;
      }
      walk_.push_back(step);
    }
    return tail;
  };
  while (!writer.has(node)) {
    const Metric::Hop* hop = hop_down_to(lane, node);
    if (hop == nullptr) {
      break;
    }
    node = go_back(hop->shortcut, hop->upper_end);
  }
  while (!writer.has(node)) {
    const int shortcut = static_cast<int>(arrival_[place(lane, row_[node])]);
    node = go_back(shortcut, hierarchy_.lower_end[edge_of(shortcut)]);
  }
  writer.add_path(target.pair, walk_, node);
}

}  // namespace sluice::paths
