#include "sluice/symbolic.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "test_graphs.hpp"

namespace sluice {
namespace {

std::vector<int> shuffled(std::mt19937& random, int order) {
  std::vector<int> permutation(order);
  std::iota(permutation.begin(), permutation.end(), 0);
  std::ranges::shuffle(permutation, random);
  return permutation;
}

std::set<int> stored_rows(const Symbolic& symbolic, int supernode, int column) {
  const std::span<const int> below = symbolic.rows_below(supernode);
  std::set<int> rows(below.begin(), below.end());
  for (int row = column + 1; row < symbolic.supernode_start[supernode + 1]; ++row) {
    rows.insert(row);
  }
  return rows;
}

void expect_structure(const Pattern& pattern, const Symbolic& symbolic, Supernodes kind) {
  const auto below = test::eliminate(pattern, symbolic.permutation);
  ASSERT_EQ(symbolic.supernode_start.front(), 0);
  ASSERT_EQ(symbolic.supernode_start.back(), pattern.order());
  for (int supernode = 0; supernode < symbolic.supernodes(); ++supernode) {
    EXPECT_TRUE(std::ranges::is_sorted(symbolic.rows_below(supernode)));
    for (int column = symbolic.supernode_start[supernode];
         column < symbolic.supernode_start[supernode + 1]; ++column) {
      const std::set<int> stored = stored_rows(symbolic, supernode, column);
      EXPECT_TRUE(kind == Supernodes::exact ? stored == below[column]
                                            : std::ranges::includes(stored, below[column]));
      EXPECT_EQ(symbolic.parent[column], below[column].empty() ? -1 : *below[column].begin());
      EXPECT_EQ(symbolic.position[symbolic.permutation[column]], column);
    }
  }
}

TEST(Pattern, DropsLoopsAndRepeatsAndSorts) {
  const Pattern pattern =
      Pattern::from_edges(4, std::vector{2, 0, 1, 0, 2}, std::vector{0, 2, 1, 1, 0});
  EXPECT_EQ(pattern.start, (std::vector{0, 2, 3, 4, 4}));
  EXPECT_EQ(pattern.index, (std::vector{1, 2, 0, 0}));
}

TEST(Pattern, RejectsAnEndOutOfRange) {
  EXPECT_THROW(Pattern::from_edges(2, std::vector{0}, std::vector{2}), std::invalid_argument);
  EXPECT_THROW(Pattern::from_edges(2, std::vector{-1}, std::vector{0}), std::invalid_argument);
}

TEST(Symbolic, MatchesEliminationOnRandomGraphs) {
  std::seed_seq seed{1};
  std::mt19937 random(seed);
  for (int order = 0; order < 90; ++order) {
    const Pattern pattern = test::random_graph(random, order, order * (order % 5) / 2);
    const std::vector<int> permutation = shuffled(random, order);
    std::int64_t nonzeros = order;
    for (const auto& rows : test::eliminate(pattern, permutation)) {
      nonzeros += std::ssize(rows);
    }
    for (const Supernodes kind : {Supernodes::exact, Supernodes::relaxed}) {
      const Symbolic symbolic = analyze(pattern, permutation, kind);
      EXPECT_EQ(symbolic.nonzeros, nonzeros);
      expect_structure(pattern, symbolic, kind);
    }
  }
}

TEST(Symbolic, ACliqueIsOneSupernode) {
  const Pattern triangle = Pattern::from_edges(3, std::vector{0, 1, 2}, std::vector{1, 2, 0});
  const Symbolic symbolic = analyze(triangle, std::vector{2, 0, 1}, Supernodes::exact);
  EXPECT_EQ(symbolic.supernode_start, (std::vector{0, 3}));
  EXPECT_EQ(symbolic.flops, 9 + 4 + 1);
}

TEST(Symbolic, RejectsWhatIsNotAPermutation) {
  const Pattern path = test::grid_graph(3, 1);
  EXPECT_THROW(analyze(path, std::vector{0, 1, 1}, Supernodes::exact), std::invalid_argument);
  EXPECT_THROW(analyze(path, std::vector{0, 1}, Supernodes::exact), std::invalid_argument);
}

}  // namespace
}  // namespace sluice
