#include "multilevel.hpp"

#include <algorithm>
#include <utility>

namespace sluice {
namespace {

// Small enough that trying several seeds costs little, large enough to keep the graph's shape.
constexpr int kCoarsestOrder = 100;
constexpr int kSeeds = 2;

// Coarsening has stalled when a step keeps more than this share of the nodes.
constexpr double kStalledShare = 0.9;

// The levels this many times smaller than the graph cost little, yet decide where the separator
// runs, so they are done several times.
constexpr int kForkRatio = 10;
constexpr int kForks = 2;

// Refinement seldom shrinks a level set by more than this factor.
constexpr double kPromisingRatio = 2;

template <class Attempt>
Separator best_of(int attempts, Attempt attempt) {
  Separator best = attempt();
  while (--attempts > 0) {
    if (Separator other = attempt(); other.cost() < best.cost()) {
      best = std::move(other);
    }
  }
  return best;
}

Separator separate_directly(const WeightedGraph& graph, SmallRandom& random) {
  return best_of(kSeeds, [&] {
    Separator separator = grow_separator(graph, random.below(graph.order()));
    refine(graph, separator);
    return separator;
  });
}

// Forks at the first level with at most `fork_order` nodes.
Separator separate(const Context& context, const WeightedGraph& graph, int fork_order,
                   SmallRandom& random) {
  context.poll();
  if (graph.order() <= kCoarsestOrder) {
    return separate_directly(graph, random);
  }
  if (graph.order() <= fork_order) {
    return best_of(kForks, [&] { return separate(context, graph, 0, random); });
  }
  const int weight_limit = 2 * (graph.total_weight / kCoarsestOrder + 1);
  const Coarsening coarse = coarsen(graph, weight_limit, random);
  if (coarse.graph.order() > kStalledShare * graph.order()) {
    return separate_directly(graph, random);
  }
  const Separator rough = separate(context, coarse.graph, fork_order, random);
  Separator separator{.side = std::vector<std::uint8_t>(graph.order()), .weight = rough.weight};
  std::ranges::transform(coarse.cluster, separator.side.begin(),
                         [&](int cluster) { return rough.side[cluster]; });
  refine(graph, separator);
  return separator;
}

}  // namespace

Separator find_separator(Context& context, const WeightedGraph& graph, int attempts,
                         std::uint64_t seed) {
  std::vector<Separator> found(attempts);
  context.parallel_for(attempts, [&](int attempt, int /*worker*/) {
    SmallRandom random(seed * attempts + attempt);
    found[attempt] = separate(context, graph, graph.order() / kForkRatio, random);
  });
  // Clusters blur the diagonal cuts that are best on regular meshes; a level set finds them.
  Separator level_set = grow_separator(graph, graph.order() - 1);
  if (level_set.cost() < kPromisingRatio * found.front().cost()) {
    refine(graph, level_set);
    found.push_back(std::move(level_set));
  }
  return std::move(*std::ranges::min_element(found, {}, &Separator::cost));
}

}  // namespace sluice
