#include "choices_builder.hpp"

#include <algorithm>
#include <utility>

namespace sluice::traffic {
namespace {

constexpr int kNotYet = -1;

}  // namespace

void ChoicesBuilder::restart(const Choices& earlier) {
  built_.clear();
  options_.clear();
  renumbered_.assign(earlier.variants.size(), kNotYet);
}

void ChoicesBuilder::add_path(int pair, std::span<const int> anchor, std::span<const int> path,
                              double share) {
  numbers_.clear();
  finder_.find(anchor, path, demands_.tariff[pair],
               [&](std::span<const int> code) { add_detour(code); });
  options_.push_back({built_.variants.enter(numbers_), share});
}

void ChoicesBuilder::add_earlier(const Choices& earlier, int column, double share) {
  int& variant = renumbered_[earlier.blocks.item(column)];
  if (variant == kNotYet) {
    numbers_.clear();
    for (const int number : earlier.detours_of(column)) {
      add_detour(earlier.detours[number]);
    }
    variant = built_.variants.enter(numbers_);
  }
  options_.push_back({variant, share});
}

void ChoicesBuilder::add_detour(std::span<const int> code) {
  numbers_.push_back(built_.detours.enter(code));
  if (numbers_.back() == std::ssize(built_.fixed_cost)) {
    built_.fixed_cost.push_back(Detour(code).dot(demands_.fixed_cost(code.front())));
  }
}

// A path may come twice, since two sums of the same lengths can differ by rounding.
int ChoicesBuilder::finish_pair(int pair) {
  std::ranges::sort(options_, {}, &Option::variant);
  numbers_.clear();
  for (const Option option : options_) {
    if (numbers_.empty() || numbers_.back() != option.variant) {
      numbers_.push_back(option.variant);
    }
  }
  const int block = numbers_.size() > 1 ? built_.blocks.enter(numbers_) : kNoChoice;
  if (block != kNoChoice) {
    built_.flow.resize(built_.blocks.start(built_.blocks.size()));
    int column = built_.blocks.start(block);
    for (const Option option : options_) {
      column += static_cast<int>(built_.blocks.item(column) != option.variant);
      built_.flow[column] += option.share * demands_.amount[pair];
    }
  }
  options_.clear();
  return block;
}

void ChoicesBuilder::swap_into(Choices& choices) { std::swap(built_, choices); }

}  // namespace sluice::traffic
