// The choices that pairs have among their paths, with all that is alike kept once.
//
// Each pair has one whole path, its *anchor*, which is not kept here. Any other of its paths is a
// *variant*: a list of *detours*, each of which leaves the anchor and rejoins it further on. The
// anchor itself is the empty variant. Pairs with the same variants form one *block*: only their
// summed flows matter to the arcs, so they split their demands alike. A *column* is one variant in
// one block.
//
// In a city, some hundred thousand paths come down to a few thousand detours. So a product with the
// path-arc incidence matrix is taken in three short stages: columns to variants to detours to arcs.
#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "sequence_table.hpp"

namespace sluice::traffic {

// The sum over some arcs, in two chains so that the additions overlap.
inline double sum_over(std::span<const int> arcs, const double* by_arc) {
  double even = 0;
  double odd = 0;
  std::size_t i = 0;
  for (; i + 1 < arcs.size(); i += 2) {
    even += by_arc[arcs[i]];
    odd += by_arc[arcs[i + 1]];
  }
  return even + odd + (i < arcs.size() ? by_arc[arcs[i]] : 0);
}

// A view of the sequence: tariff, number of arcs left, those arcs, the arcs taken instead.
struct Detour {
  std::span<const int> left;
  std::span<const int> taken;

  explicit Detour(std::span<const int> code)
      : left(code.subspan(2, code[1])), taken(code.subspan(2 + code[1])) {}

  [[nodiscard]] double dot(const double* by_arc) const {
    return sum_over(taken, by_arc) - sum_over(left, by_arc);
  }

  // body(arc, sign), where the sign is what one unit on the detour adds to the arc.
  template <class Body>
  void for_each_arc(Body body) const {
    for (const int arc : left) {
      body(arc, -1.0);
    }
    for (const int arc : taken) {
      body(arc, 1.0);
    }
  }
};

// Scratch space for the products below, and the result of those that end at the variants.
struct Stages {
  std::vector<double> by_detour;
  std::vector<double> by_variant;
};

struct Choices {
  static constexpr int kAnchor = 0;  // The empty variant, and so the first in every block.

  SequenceTable detours;
  SequenceTable variants;          // Of detours, from the origin on.
  SequenceTable blocks;            // Of variants, ascending. The places are the columns.
  std::vector<double> fixed_cost;  // By detour, beyond the anchor's.
  std::vector<double> flow;        // By column.

  Choices() { clear(); }
  void clear();

  [[nodiscard]] int columns() const { return static_cast<int>(flow.size()); }
  [[nodiscard]] Detour detour(int number) const { return Detour(detours[number]); }
  [[nodiscard]] std::span<const int> detours_of(int column) const {
    return variants[blocks.item(column)];
  }

  // A block's part of some flows by column. Its pairs split their demands in proportion to it.
  [[nodiscard]] double total(int block, std::span<const double> by_column) const {
    return std::accumulate(by_column.begin() + blocks.start(block),
                           by_column.begin() + blocks.start(block + 1), 0.0);
  }

  // The column with the most flow in a block, the one that is shortest, and its length.
  [[nodiscard]] int fullest(int block) const;
  [[nodiscard]] int shortest(int block, const Stages& lengths) const;
  [[nodiscard]] double least(int block, const Stages& lengths) const {
    return lengths.by_variant[blocks.item(shortest(block, lengths))];
  }

  // Sums `by_arc` along each variant, less the anchor. The second adds the fixed costs.
  void gather(std::span<const double> by_arc, Stages& sums) const;
  void measure(std::span<const double> length, Stages& lengths) const;

  // Adds the flows in `by_variant` to the arcs.
  void scatter(Stages& flows, std::span<double> by_arc) const;

  // The same for flows by column.
  void scatter(std::span<const double> by_column, Stages& flows, std::span<double> by_arc) const;

  // What the flows cost beyond each block's shortest column.
  [[nodiscard]] double excess(const Stages& lengths) const;

 private:
  void sum_variants(Stages& sums) const;
};

}  // namespace sluice::traffic
