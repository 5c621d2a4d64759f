#pragma once

#include <span>
#include <vector>

#include "choices.hpp"
#include "choices_builder.hpp"
#include "demands.hpp"
#include "exact_sum.hpp"

namespace sluice::traffic {

// Every pair's paths: its anchor, and its block of the choices.
class Pool {
 public:
  // In place of a block.
  static constexpr int kAnchorAlone = ChoicesBuilder::kNoChoice;
  static constexpr int kNoPath = -2;

  Pool(Context& context, const Demands& demands, LoadedPaths<const int, const double> start);

  [[nodiscard]] const Choices& choices() const { return choices_; }
  [[nodiscard]] std::span<double> flow() { return choices_.flow; }
  [[nodiscard]] std::span<const int> anchor(int pair) const { return anchor_[pair]; }
  [[nodiscard]] int block(int pair) const { return block_[pair]; }

  void load(std::span<double> arc_flow) const;

  // Adds the offers, which are by pair, and drops each empty path that is not its pair's shortest.
  // A pair's first path gets its demand. All numbers in the choices change; if this is cancelled,
  // nothing does.
  void renew(const Stages& lengths, std::span<const Offer> offers);

 private:
  int renew_pair(int pair, const Stages& lengths, const Offer& offer);
  std::span<const int> keep_columns(int pair, int shortest);
  void set_anchors(std::span<const Offer> offers);
  void load_anchor(int pair, std::span<const int> arcs);
  void spell(int pair, int column, std::vector<int>& arcs) const;

  Context& context_;
  const Demands& demands_;
  std::vector<std::vector<int>> anchor_;
  std::vector<int> block_;
  std::vector<ExactSum> anchor_load_;  // By arc: the flow if all demand took its anchor.
  Choices choices_;

  // What a renewal builds, and its scratch space.
  ChoicesBuilder next_;
  std::vector<int> next_block_;
  std::vector<ExactSum> next_load_;
  std::vector<int> next_anchor_;
  std::vector<int> path_;
};

}  // namespace sluice::traffic
