#include "sluice/symbolic.hpp"

#include <algorithm>
#include <utility>

#include "elimination_tree.hpp"

namespace sluice {
namespace {

// Column j - 1 shares a supernode with j if its structure is that of j, plus its own diagonal.
std::vector<int> exact_supernodes(const EliminationTree& tree) {
  const int order = static_cast<int>(tree.parent.size());
  std::vector<int> start;
  for (int column = 0; column < order; ++column) {
    if (column == 0 || tree.parent[column - 1] != column ||
        tree.count[column - 1] != tree.count[column] + 1) {
      start.push_back(column);
    }
  }
  start.push_back(order);
  return start;
}

// The share of stored zeros that a supernode may have. A narrow one spends its time on indices and
// calls, so zeros are nearly free; a wide one spends it on arithmetic.
double tolerated_zeros(int width) {
  constexpr double kAlways = 0.04;
  constexpr double kFreeColumns = 4;
  return kAlways + kFreeColumns / (width + kFreeColumns / 2);
}

// Merges each supernode into the one that follows it, if that holds its parent and few zeros come
// of it (Ashcraft and Grimes, "The influence of relaxed supernode partitions on the multifrontal
// method").
std::vector<int> relax(const EliminationTree& tree, const std::vector<int>& exact) {
  std::vector<int> start{exact.back()};
  double nonzeros = 0;  // Of the supernode being grown, which ends at start.back().
  for (int child = static_cast<int>(exact.size()) - 2; child >= 0; --child) {
    const int first = exact[child];
    const int end = exact[child + 1];
    const double own = 0.5 * (end - first) * (tree.count[first] + tree.count[end - 1]);
    if (end < start.back()) {
      const int width = start.back() - first;
      const double stored = width * (0.5 * (width - 1) + tree.count[start.back() - 1]);
      const int parent = tree.parent[end - 1];
      if (parent < 0 || parent >= start.back() ||
          stored - nonzeros - own > tolerated_zeros(width) * stored) {
        start.push_back(end);
        nonzeros = 0;
      }
    }
    nonzeros += own;
  }
  if (start.back() > 0) {
    start.push_back(0);
  }
  std::ranges::reverse(start);
  return start;
}

// Row i is in every supernode on the tree paths from its earlier neighbours up to i. Taking the
// rows in turn leaves each list sorted.
void find_rows(const Pattern& pattern, const std::vector<int>& count, Symbolic& symbolic) {
  const int supernodes = symbolic.supernodes();
  std::vector<int> owner(symbolic.order());
  symbolic.row_start.assign(symbolic.supernode_start.size(), 0);
  for (int supernode = 0; supernode < supernodes; ++supernode) {
    const int end = symbolic.supernode_start[supernode + 1];
    std::fill(owner.begin() + symbolic.supernode_start[supernode], owner.begin() + end, supernode);
    symbolic.row_start[supernode + 1] = symbolic.row_start[supernode] + count[end - 1] - 1;
  }
  std::vector<int> above(supernodes);
  for (int supernode = 0; supernode < supernodes; ++supernode) {
    const int parent = symbolic.parent[symbolic.supernode_start[supernode + 1] - 1];
    above[supernode] = parent < 0 ? -1 : owner[parent];
  }

  symbolic.rows.resize(symbolic.row_start.back());
  std::vector<std::int64_t> next = symbolic.row_start;
  std::vector<int> last_row(supernodes, -1);
  for (int row = 0; row < symbolic.order(); ++row) {
    last_row[owner[row]] = row;
    for (const int neighbour : pattern.neighbours(symbolic.permutation[row])) {
      if (const int column = symbolic.position[neighbour]; column < row) {
        for (int supernode = owner[column]; last_row[supernode] != row;
             supernode = above[supernode]) {
          last_row[supernode] = row;
          symbolic.rows[next[supernode]++] = row;
        }
      }
    }
  }
}

}  // namespace

Symbolic analyze(const Pattern& pattern, std::span<const int> permutation, Supernodes supernodes) {
  EliminationTree tree(pattern, permutation);
  // The child with the longest column is the one most like its parent, so it goes right before it.
  tree.sort_siblings(tree.count);

  Symbolic symbolic;
  symbolic.nonzeros = tree.nonzeros();
  symbolic.flops = tree.flops();
  symbolic.supernode_start = exact_supernodes(tree);
  if (supernodes == Supernodes::relaxed) {
    symbolic.supernode_start = relax(tree, symbolic.supernode_start);
  }
  symbolic.permutation = std::move(tree.permutation);
  symbolic.position = std::move(tree.position);
  symbolic.parent = std::move(tree.parent);
  find_rows(pattern, tree.count, symbolic);
  return symbolic;
}

void group_within_supernodes(Symbolic& symbolic, int first_late) {
  const std::vector<int> before = symbolic.permutation;
  const auto nodes = symbolic.permutation.begin();
  for (int supernode = 0; supernode < symbolic.supernodes(); ++supernode) {
    std::stable_partition(nodes + symbolic.supernode_start[supernode],
                          nodes + symbolic.supernode_start[supernode + 1],
                          [&](int node) { return node < first_late; });
  }
  for (int column = 0; column < symbolic.order(); ++column) {
    symbolic.position[symbolic.permutation[column]] = column;
  }
  for (int& row : symbolic.rows) {
    row = symbolic.position[before[row]];
  }
  for (int supernode = 0; supernode < symbolic.supernodes(); ++supernode) {
    std::sort(symbolic.rows.begin() + symbolic.row_start[supernode],
              symbolic.rows.begin() + symbolic.row_start[supernode + 1]);
  }
  symbolic.parent.clear();
}

}  // namespace sluice
