#pragma once

#include <span>
#include <vector>

#include "choices.hpp"
#include "demands.hpp"
#include "splicer.hpp"

namespace sluice::traffic {

// Collects choices, one pair after another. Each path comes with its share of the pair's demand.
class ChoicesBuilder {
 public:
  // In place of the block of a pair that has one path.
  static constexpr int kNoChoice = -1;

  explicit ChoicesBuilder(const Demands& demands) : demands_(demands), finder_(demands) {}

  // Forgets all, and prepares to take columns from the `earlier` choices.
  void restart(const Choices& earlier);

  void add_anchor(double share) { options_.push_back({Choices::kAnchor, share}); }
  void add_path(int pair, std::span<const int> anchor, std::span<const int> path, double share);

  // For a pair whose anchor stays.
  void add_earlier(const Choices& earlier, int column, double share);

  // Returns the pair's block.
  int finish_pair(int pair);

  // Hands over the choices, and takes the memory of the others.
  void swap_into(Choices& choices);

 private:
  struct Option {
    int variant;
    double share;
  };

  void add_detour(std::span<const int> code);

  const Demands& demands_;
  DetourFinder finder_;
  Choices built_;
  std::vector<int> renumbered_;  // By earlier variant, once it has been added.
  std::vector<Option> options_;  // Of the pair at hand.
  std::vector<int> numbers_;
};

}  // namespace sluice::traffic
