#include "pricing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

namespace sluice::traffic {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

// A path must be shorter by more than rounding, or most searches would find the known one again.
constexpr double kBelowKnown = 1 - 1e-15;

}  // namespace

Pricing::Pricing(Context& context, const Demands& demands, const PairGraph& graph)
    : context_(context),
      demands_(demands),
      trees_(context, graph),
      found_(demands.pairs() == 0 ? 0 : std::ranges::max(demands.tariff) + 1),
      shared_length_(demands.arcs()),
      length_(demands.arcs()),
      cutoff_(demands.pairs()),
      known_(demands.pairs()),
      distance_(demands.pairs()),
      offers_(demands.pairs()) {}

template <class CutoffOf>
void Pricing::prepare(int tariff, CutoffOf cutoff_of) {
  std::transform(shared_length_.begin(), shared_length_.end(), demands_.fixed_cost(tariff),
                 length_.begin(), std::plus());
  for_each_pair(context_, demands_, [&](int pair) {
    context_.poll();
    cutoff_[pair] = demands_.tariff[pair] == tariff ? cutoff_of(pair) : 0;
  });
}

double Pricing::known_length(const Pool& pool, int pair, const Stages& lengths) const {
  const int block = pool.block(pair);
  if (block == Pool::kNoPath) {
    return demands_.amount[pair] > 0 ? kInfinity : 0;
  }
  const double saving = block == Pool::kAnchorAlone ? 0 : -pool.choices().least(block, lengths);
  return std::max(0.0, sum_over(pool.anchor(pair), length_.data()) - saving);
}

Survey Pricing::survey(const Pool& pool, std::span<const double> length, const Stages& lengths) {
  std::ranges::copy(length, shared_length_.begin());
  ExactSum shortest;
  double excess = pool.choices().excess(lengths);
  for (int tariff = 0; tariff < std::ssize(found_); ++tariff) {
    prepare(tariff, [&](int pair) {
      known_[pair] = known_length(pool, pair, lengths);
      return kBelowKnown * known_[pair];
    });
    trees_.measure(length_, cutoff_);
    for (int pair = 0; pair < demands_.pairs(); ++pair) {
      if (demands_.tariff[pair] == tariff) {
        const double known = known_[pair];
        distance_[pair] = cutoff_[pair] < kBelowKnown * known ? cutoff_[pair] : known;
        shortest.add(demands_.amount[pair] * distance_[pair]);
        excess += known < kInfinity ? demands_.amount[pair] * (known - distance_[pair]) : 0;
      }
    }
  }
  return {.shortest = std::isnan(shortest.value()) ? kInfinity : shortest.value(),
          .excess = excess};
}

std::span<const Offer> Pricing::offers(double least_saving) {
  std::ranges::fill(offers_, std::nullopt);
  for (int tariff = 0; tariff < std::ssize(found_); ++tariff) {
    prepare(tariff, [&](int pair) {
      const double known = known_[pair];
      const bool pays = known == kInfinity || known - distance_[pair] > least_saving * known;
      return pays ? known : 0;
    });
    trees_.search(length_, cutoff_);
    auto& [pairs, start, arcs] = found_[tariff];
    pairs.resize(trees_.found_paths());
    start.resize(pairs.size() + 1);
    arcs.resize(std::max<std::size_t>(arcs.size(), trees_.found_arcs()));
    trees_.write_found(pairs, start, arcs);
    for (std::size_t path = 0; path < pairs.size(); ++path) {
      offers_[pairs[path]] = std::span(arcs).subspan(start[path], start[path + 1] - start[path]);
    }
  }
  return offers_;
}

}  // namespace sluice::traffic
