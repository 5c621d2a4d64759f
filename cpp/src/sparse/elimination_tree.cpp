#include "elimination_tree.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace sluice {
namespace {

std::vector<int> invert(std::span<const int> permutation, int order) {
  if (std::ssize(permutation) != order) {
    throw std::invalid_argument("the permutation's length differs from the pattern's order");
  }
  std::vector<int> position(order, -1);
  for (int k = 0; k < order; ++k) {
    const int node = permutation[k];
    if (node < 0 || node >= order || position[node] >= 0) {
      throw std::invalid_argument("the permutation must hold each node exactly once");
    }
    position[node] = k;
  }
  return position;
}

// The representative of a disjoint set, with path halving.
int find_root(std::vector<int>& link, int member) {
  while (link[member] != member) {
    link[member] = link[link[member]];
    member = link[member];
  }
  return member;
}

}  // namespace

EliminationTree::EliminationTree(const Pattern& pattern, std::span<const int> order)
    : permutation(order.begin(), order.end()),
      position(invert(order, pattern.order())),
      parent(order.size(), -1),
      count(order.size(), 0) {
  find_parents(pattern);
  std::vector<int> ascending(order.size());
  std::iota(ascending.begin(), ascending.end(), 0);
  postorder(ascending);
  count_columns(pattern);
}

// Liu, "The role of elimination trees in sparse factorization": each column adopts the roots of
// the subtrees that hold its earlier neighbours.
void EliminationTree::find_parents(const Pattern& pattern) {
  std::vector<int> link(parent.size());
  for (int column = 0; column < pattern.order(); ++column) {
    link[column] = column;
    for (const int neighbour : pattern.neighbours(permutation[column])) {
      if (position[neighbour] < column) {
        const int root = find_root(link, position[neighbour]);
        if (root != column) {
          parent[root] = column;
          link[root] = column;
        }
      }
    }
  }
}

// Gilbert, Ng and Peyton, "An efficient algorithm to compute row and column counts for sparse
// Cholesky factorization". Row i of L is the union of the tree paths from i's earlier neighbours up
// to i, and a column's count is the number of such row subtrees that hold it. Put +1 on each leaf
// of a row subtree, -1 where the paths from consecutive leaves meet, and -1 on the parent of i:
// then the sum over the descendants of a column is 1 if it is in the row subtree and 0 if not.
void EliminationTree::count_columns(const Pattern& pattern) {
  const int order = pattern.order();
  std::vector<int> link(order);
  std::iota(link.begin(), link.end(), 0);
  std::vector<int> first_descendant = link;
  std::vector<int> last_neighbour(order, -1);
  for (int column = 0; column < order; ++column) {
    if (first_descendant[column] == column) {
      ++count[column];  // A row with no earlier neighbour is its own leaf.
    }
    for (const int neighbour : pattern.neighbours(permutation[column])) {
      const int row = position[neighbour];
      if (row > column) {
        const int previous = std::exchange(last_neighbour[row], column);
        if (previous < first_descendant[column]) {
          ++count[column];
          if (previous >= 0) {
            --count[find_root(link, previous)];
          }
        }
      }
    }
    if (const int above = parent[column]; above >= 0) {
      --count[above];
      link[column] = above;
      first_descendant[above] = std::min(first_descendant[above], first_descendant[column]);
    }
  }
  for (int column = 0; column < order; ++column) {
    if (parent[column] >= 0) {
      count[parent[column]] += count[column];
    }
  }
}

void EliminationTree::sort_siblings(std::span<const int> rank) {
  std::vector<int> next(rank.size() + 2, 0);
  for (const int value : rank) {
    ++next[value + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<int> sorted(rank.size());
  for (int column = 0; column < std::ssize(rank); ++column) {
    sorted[next[rank[column]]++] = column;
  }
  postorder(sorted);
}

// A subtree starts where its parent's does, plus the sizes of the siblings before it.
void EliminationTree::postorder(std::span<const int> sibling_order) {
  const int order = static_cast<int>(parent.size());
  std::vector<int> size(order, 1);
  for (int column = 0; column < order; ++column) {
    if (parent[column] >= 0) {
      size[parent[column]] += size[column];
    }
  }
  std::vector<int> start(order);
  std::vector<int> placed_below(parent.size() + 1, 0);  // Shifted by one: roots share entry 0.
  for (const int column : sibling_order) {
    start[column] = placed_below[parent[column] + 1];
    placed_below[parent[column] + 1] += size[column];
  }
  const std::vector<int> old_permutation = permutation;
  const std::vector<int> old_parent = parent;
  const std::vector<int> old_count = count;
  for (int column = order - 1; column >= 0; --column) {
    const int above = old_parent[column];
    start[column] += above < 0 ? 0 : start[above];
    const int place = start[column] + size[column] - 1;
    permutation[place] = old_permutation[column];
    position[old_permutation[column]] = place;
    parent[place] = above < 0 ? -1 : start[above] + size[above] - 1;
    count[place] = old_count[column];
  }
}

std::int64_t EliminationTree::nonzeros() const {
  return std::accumulate(count.begin(), count.end(), std::int64_t{0});
}

double EliminationTree::flops() const {
  double sum = 0;
  for (const double entries : count) {
    sum += entries * entries;
  }
  return sum;
}

}  // namespace sluice
