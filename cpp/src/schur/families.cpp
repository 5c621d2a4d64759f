#include "families.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>

#include "sluice/ordering.hpp"

namespace sluice::schur {
namespace {

// Lanes are about three times as fast as single solves, and fill grows faster than the pattern.
constexpr double kMostGrowth = 2.0;

// Only the newest families are tried, so that many unlike blocks don't take quadratic time.
constexpr int kFamiliesTried = 8;

// The work that an interior-point solve does with each block, counted in factorizations.
constexpr double kFactorizationsPerBlock = 50;

// Sorted and distinct pairs of labels, the smaller in the upper half.
using Edges = std::vector<std::uint64_t>;

Edges edges_of(const NetworkBlocks& blocks, int block) {
  Edges edges;
  for (int arc = blocks.arc_start[block]; arc < blocks.arc_start[block + 1]; ++arc) {
    const auto [low, high] =
        std::minmax(blocks.label[blocks.tail[arc]], blocks.label[blocks.head[arc]]);
    edges.push_back(static_cast<std::uint64_t>(low) << 32U | static_cast<std::uint64_t>(high));
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

template <class Range, class Other>
Range united(const Range& first, const Other& second) {
  Range both;
  std::set_union(first.begin(), first.end(), second.begin(), second.end(),
                 std::back_inserter(both));
  return both;
}

struct Union {
  std::vector<int> blocks;
  Edges edges;
  std::size_t smallest;  // The edges of the smallest member.

  // How much larger than its smallest member the union would be with these edges.
  [[nodiscard]] double growth_with(const Edges& more) const {
    const std::size_t least = std::max<std::size_t>(1, std::min(smallest, more.size()));
    return static_cast<double>(united(edges, more).size()) / static_cast<double>(least);
  }
};

void join_or_found(std::vector<Union>& unions, int block, const Edges& edges) {
  const auto oldest =
      unions.rbegin() + std::min<std::ptrdiff_t>(kFamiliesTried, std::ssize(unions));
  const auto home = std::find_if(unions.rbegin(), oldest, [&](const Union& candidate) {
    return candidate.growth_with(edges) <= kMostGrowth;
  });
  if (home == oldest) {
    unions.push_back({{block}, edges, edges.size()});
    return;
  }
  home->blocks.push_back(block);
  home->edges = united(home->edges, edges);
  home->smallest = std::min(home->smallest, edges.size());
}

Family analyze_union(Context& context, const NetworkBlocks& blocks, const Union& members) {
  Family family{members.blocks, {}, nullptr};
  for (const int block : members.blocks) {
    const int first = blocks.node_start[block];
    family.labels =
        united(family.labels, blocks.label.subspan(first, blocks.node_start[block + 1] - first));
  }
  const auto node_of = [&](std::uint64_t label) {
    return static_cast<int>(std::ranges::lower_bound(family.labels, static_cast<int>(label)) -
                            family.labels.begin());
  };
  std::vector<int> low;
  std::vector<int> high;
  for (const std::uint64_t edge : members.edges) {
    low.push_back(node_of(edge >> 32U));
    high.push_back(node_of(edge & UINT32_MAX));
  }
  const int size = static_cast<int>(members.blocks.size());
  const Pattern pattern = Pattern::from_edges(static_cast<int>(family.labels.size()), low, high);
  const auto permutation =
      order(context, pattern, Ordering::automatic, kFactorizationsPerBlock * size);
  family.plan = std::make_shared<LanePlan>(
      analyze(pattern, permutation, LanePlan::supernodes_for(size)), size);
  return family;
}

}  // namespace

std::vector<Family> find_families(Context& context, const NetworkBlocks& blocks) {
  std::vector<Edges> edges(blocks.node_start.size() - 1);
  context.parallel_for(static_cast<int>(edges.size()), [&](int block, int) {
    context.poll();
    edges[block] = edges_of(blocks, block);
  });
  std::vector<Union> unions;
  for (int block = 0; block < std::ssize(edges); ++block) {
    context.poll();
    join_or_found(unions, block, edges[block]);
  }
  if (unions.size() == 1) {  // Leaves the threads to the ordering.
    return {analyze_union(context, blocks, unions.front())};
  }
  std::vector<Family> families(unions.size());
  context.parallel_for(static_cast<int>(unions.size()), [&](int family, int) {
    families[family] = analyze_union(context, blocks, unions[family]);
  });
  return families;
}

}  // namespace sluice::schur
