// Products with the matrix A of a multicommodity flow, whose columns are the arcs and whose rows
// are the nodes and then the links. The Java interface org.sluice.kernel.interior.ArcSweeps states
// each contract.
//
// The sweeps are short, so they don't poll, and they never throw.
#pragma once

#include <memory>
#include <span>

#include "sluice/context.hpp"
#include "sluice/network_schur.hpp"

namespace sluice {

class ArcSweeps {
 public:
  using Given = std::span<const double>;
  using Result = std::span<double>;

  // Makes room for the arcs of these blocks, and deals them to the threads.
  ArcSweeps(Context& context, std::span<const int> arc_start, int nodes, int links, bool linear);
  ~ArcSweeps();
  ArcSweeps(const ArcSweeps&) = delete;
  ArcSweeps& operator=(const ArcSweeps&) = delete;

  [[nodiscard]] int arcs() const;
  [[nodiscard]] int rows() const;

  // Copies the arcs, which are as in NetworkBlocks. `quadratic` is not read if they are linear.
  void place(std::span<const int> tail, std::span<const int> head, std::span<const int> link,
             Given weight, Given cost, Given quadratic);

  double evaluate(Given x, Given y, Result rows, Result reduced_cost);
  void invert(Given curvature, Result scaling);
  void push(Given scaling, Given force, Result dx, Result rows);
  void pull(Given scaling, Given dy, Result dx, Result rows);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
