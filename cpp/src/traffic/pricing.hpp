// One round of shortest paths for a pool: first their lengths, which are cheap, and then the paths
// of those pairs that would gain enough.
#pragma once

#include <span>
#include <vector>

#include "pool.hpp"
#include "sluice/path_flows.hpp"

namespace sluice::traffic {

class Pricing {
 public:
  Pricing(Context& context, const Demands& demands, const PairGraph& graph);

  // `lengths` are those of the pool's variants.
  Survey survey(const Pool& pool, std::span<const double> length, const Stages& lengths);

  // By pair: its shortest path at the last survey, if it has none or that would save more than this
  // share of its length. Valid until the next call.
  std::span<const Offer> offers(double least_saving);

 private:
  // The paths of one tariff, as ShortestPaths writes them.
  struct Found {
    std::vector<int> pair;
    std::vector<int> start;
    std::vector<int> arcs;
  };

  // Sets the lengths of a tariff, and of each of its pairs `cutoff_ = cutoff_of(pair)`.
  template <class CutoffOf>
  void prepare(int tariff, CutoffOf cutoff_of);

  [[nodiscard]] double known_length(const Pool& pool, int pair, const Stages& lengths) const;

  Context& context_;
  const Demands& demands_;
  ShortestPaths trees_;
  std::vector<Found> found_;           // By tariff.
  std::vector<double> shared_length_;  // By arc.
  std::vector<double> length_;         // The same, with the tariff at hand.
  std::vector<double> cutoff_;         // By pair, like the rest.
  std::vector<double> known_;          // The length of its shortest path in the pool.
  std::vector<double> distance_;       // The least of all.
  std::vector<Offer> offers_;
};

}  // namespace sluice::traffic
