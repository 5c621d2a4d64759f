#include "choices.hpp"

#include <algorithm>

namespace sluice::traffic {

void Choices::clear() {
  detours.clear();
  variants.clear();
  variants.enter({});
  blocks.clear();
  fixed_cost.clear();
  flow.clear();
}

int Choices::fullest(int block) const {
  const auto first = flow.begin();
  return static_cast<int>(
      std::max_element(first + blocks.start(block), first + blocks.start(block + 1)) - first);
}

int Choices::shortest(int block, const Stages& lengths) const {
  const std::span<const int> own = blocks[block];
  const auto least =
      std::ranges::min_element(own, {}, [&](int variant) { return lengths.by_variant[variant]; });
  return blocks.start(block) + static_cast<int>(least - own.begin());
}

void Choices::gather(std::span<const double> by_arc, Stages& sums) const {
  sums.by_detour.resize(detours.size());
  for (int number = 0; number < detours.size(); ++number) {
    sums.by_detour[number] = detour(number).dot(by_arc.data());
  }
  sum_variants(sums);
}

void Choices::measure(std::span<const double> length, Stages& lengths) const {
  lengths.by_detour.resize(detours.size());
  for (int number = 0; number < detours.size(); ++number) {
    lengths.by_detour[number] = detour(number).dot(length.data()) + fixed_cost[number];
  }
  sum_variants(lengths);
}

void Choices::sum_variants(Stages& sums) const {
  sums.by_variant.resize(variants.size());
  for (int variant = 0; variant < variants.size(); ++variant) {
    sums.by_variant[variant] = sum_over(variants[variant], sums.by_detour.data());
  }
}

void Choices::scatter(Stages& flows, std::span<double> by_arc) const {
  flows.by_detour.assign(detours.size(), 0);
  for (int variant = 0; variant < variants.size(); ++variant) {
    for (const int number : variants[variant]) {
      flows.by_detour[number] += flows.by_variant[variant];
    }
  }
  for (int number = 0; number < detours.size(); ++number) {
    if (const double amount = flows.by_detour[number]; amount != 0) {
      detour(number).for_each_arc([&](int arc, double sign) { by_arc[arc] += sign * amount; });
    }
  }
}

void Choices::scatter(std::span<const double> by_column, Stages& flows,
                      std::span<double> by_arc) const {
  flows.by_variant.assign(variants.size(), 0);
  for (int column = 0; column < columns(); ++column) {
    flows.by_variant[blocks.item(column)] += by_column[column];
  }
  scatter(flows, by_arc);
}

double Choices::excess(const Stages& lengths) const {
  double sum = 0;
  for (int block = 0; block < blocks.size(); ++block) {
    const double floor = least(block, lengths);
    for (int column = blocks.start(block); column < blocks.start(block + 1); ++column) {
      sum += flow[column] * (lengths.by_variant[blocks.item(column)] - floor);
    }
  }
  return sum;
}

}  // namespace sluice::traffic
