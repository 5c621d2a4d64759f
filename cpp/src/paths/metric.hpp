// The lengths of a hierarchy's shortcuts: a Cholesky factorization in which minimum and sum take
// the places of sum and product.
#pragma once

#include <span>
#include <vector>

#include "groups.hpp"
#include "hierarchy.hpp"
#include "sluice/context.hpp"

namespace sluice::paths {

class Metric {
 public:
  // A shortcut as its lower end sees it.
  struct Hop {
    int upper_end;
    int shortcut;
    double length;
  };

  // A shortcut is the arc `first` if `second` is kNone, and otherwise these two shortcuts.
  struct Parts {
    int first;
    int second;
  };

  Metric(Context& context, const Hierarchy& hierarchy);

  // Computes all below from the arcs' lengths. Pruning leaves out each shortcut that a detour
  // through higher nodes beats, typically two in five.
  void customize(std::span<const double> arc_length, bool prune);

  // By lower end, the open shortcuts that leave it and those that enter it.
  [[nodiscard]] const Groups<Hop>& up() const { return up_; }
  [[nodiscard]] const Groups<Hop>& down() const { return down_; }

  [[nodiscard]] Parts parts(int shortcut) const { return parts_[shortcut]; }

 private:
  void start_from_arcs(std::span<const double> arc_length);
  void shorten_through_lower_nodes();
  void shorten_through_higher_nodes();
  void list_hops(std::span<const double> bound);
  void index_edges_of(int node);

  Context& context_;
  const Hierarchy& hierarchy_;
  std::vector<double> length_;    // By shortcut: through lower nodes.
  std::vector<double> distance_;  // By shortcut: through any nodes.
  std::vector<Parts> parts_;
  std::vector<int> edge_to_;  // By upper end, for one lower end at a time.
  Groups<Hop> up_;
  Groups<Hop> down_;
};

}  // namespace sluice::paths
