// Cholesky factors of several matrices with one pattern, one matrix to a SIMD lane.
//
// Sparse factors spend their time on indices, not on arithmetic. Stored interleaved, entry e of
// lane l at values[e * width + l], up to eight matrices are served by one stream of indices.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "sluice/aligned.hpp"
#include "sluice/context.hpp"
#include "sluice/lane_plan.hpp"

namespace sluice {

// How a pivot is found. Under either rule the unknown of a dropped pivot solves to zero.
enum class Pivots : std::uint8_t {
  // From the diagonal. A pivot that has cancelled to rounding error is dropped.
  guarded,
  // For graph Laplacians: minus the sum of its column, with the diagonal ignored. Nothing is ever
  // subtracted, so every entry of L is accurate however widely the weights range (Grassmann, Taksar
  // and Heyman, "Regenerative analysis and steady state distributions for Markov chains"). The
  // last node of each connected component has no column left, and is dropped. Every node also
  // leaks 1e-16 of its pivot to the ground. Otherwise the rounding error of a solve inside a
  // strongly joined cluster would have to leave through the weak edges around it, and would lift
  // the whole cluster so high that the differences within it were lost. So a solve ignores edges
  // that are 1e16 times weaker than the cluster that they leave.
  laplacian,
};

// The number of doubles in a register at this machine's vector level.
int widest_lanes();

// Splits `matrices` into the sizes of groups that keep `threads` threads evenly busy.
std::vector<int> lane_groups(int matrices, int threads);

class LaneFactor {
 public:
  // Room for `matrices` matrices, from 1 to widest_lanes(), all zero.
  LaneFactor(std::shared_ptr<const LanePlan> plan, int matrices);

  [[nodiscard]] const LanePlan& plan() const { return *plan_; }

  // The number of lanes: `matrices`, rounded up to a power of two.
  [[nodiscard]] int width() const { return width_; }

  // The lower triangles before `factorize`; after it the factors, with inverted diagonals.
  [[nodiscard]] std::span<double> values() { return values_; }
  [[nodiscard]] std::span<const double> values() const { return values_; }

  // Factorizes in place, on the calling thread. It polls the context.
  void factorize(const Context& context, Pivots pivots);

  // The number of pivots that the last factorization dropped in a lane.
  [[nodiscard]] int dropped_pivots(int lane) const;

  // Solves in place, where x[position * width() + lane] holds the right-hand sides.
  void solve(std::span<double> x) const;

  // The same for a right-hand side that is zero outside `panels`, which come from LanePlan::reach.
  // The solution is computed there only.
  void solve(std::span<double> x, std::span<const int> panels) const;

 private:
  std::shared_ptr<const LanePlan> plan_;
  int width_;
  AlignedDoubles values_;
};

}  // namespace sluice
