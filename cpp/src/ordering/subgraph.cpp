#include "subgraph.hpp"

#include <algorithm>
#include <numeric>

namespace sluice {

void SubgraphCutter::number(std::span<const int> nodes) {
  local_.resize(whole_->order(), -1);
  for (int k = 0; k < std::ssize(nodes); ++k) {
    local_[nodes[k]] = k;
  }
}

void SubgraphCutter::forget(std::span<const int> nodes) {
  for (const int node : nodes) {
    local_[node] = -1;
  }
}

Pattern SubgraphCutter::induced(std::span<const int> nodes) {
  number(nodes);
  Pattern part;
  part.start.reserve(nodes.size() + 1);
  part.start.push_back(0);
  for (const int node : nodes) {
    for (const int neighbour : whole_->neighbours(node)) {
      if (local_[neighbour] >= 0) {
        part.index.push_back(local_[neighbour]);
      }
    }
    part.start.push_back(static_cast<int>(part.index.size()));
  }
  forget(nodes);
  return part;
}

Pattern SubgraphCutter::with_halo(std::span<const int> nodes) {
  number(nodes);
  const int inner = static_cast<int>(nodes.size());
  std::vector<int> halo;
  Pattern part;
  part.start.assign(nodes.size() + 1, 0);
  for (int node = 0; node < inner; ++node) {
    part.start[node + 1] = whole_->degree(nodes[node]);
    for (const int neighbour : whole_->neighbours(nodes[node])) {
      if (local_[neighbour] < 0) {
        local_[neighbour] = part.order();
        part.start.push_back(0);
        halo.push_back(neighbour);
      }
      part.index.push_back(local_[neighbour]);
      if (local_[neighbour] >= inner) {
        ++part.start[local_[neighbour] + 1];
      }
    }
  }
  forget(nodes);
  forget(halo);

  // The halo's own lists are the transpose of the edges that reach it.
  std::partial_sum(part.start.begin(), part.start.end(), part.start.begin());
  part.index.resize(part.start.back());
  std::vector<int> next(part.start.begin() + inner, part.start.end());
  for (int node = 0; node < inner; ++node) {
    for (const int neighbour : part.neighbours(node)) {
      if (neighbour >= inner) {
        part.index[next[neighbour - inner]++] = node;
      }
    }
  }
  return part;
}

std::vector<int> SubgraphCutter::sort_by_component(std::span<int> nodes) {
  number(nodes);
  std::vector<int> reached;
  reached.reserve(nodes.size());
  const auto reach = [&](int node) {
    if (local_[node] >= 0) {
      local_[node] = -1;
      reached.push_back(node);
    }
  };
  std::vector<int> lengths;
  for (const int seed : nodes) {
    const std::size_t begin = reached.size();
    reach(seed);
    for (std::size_t next = begin; next < reached.size(); ++next) {
      std::ranges::for_each(whole_->neighbours(reached[next]), reach);
    }
    if (reached.size() > begin) {
      lengths.push_back(static_cast<int>(reached.size() - begin));
    }
  }
  std::ranges::copy(reached, nodes.begin());
  return lengths;
}

}  // namespace sluice
