// The blocks of a network that share the lanes of one factor.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "families.hpp"
#include "sluice/aligned.hpp"
#include "sluice/lane_factor.hpp"

namespace sluice::schur {

// Every method runs on the calling thread. The notation is that of network_schur.hpp.
class BlockGroup {
 public:
  // The arcs, at most one from each lane, that join two positions and count against one link.
  // Couplings are sorted by the earlier of their positions.
  struct Coupling {
    int tail;
    int head;
    int link;
  };

  BlockGroup(const NetworkBlocks& blocks, const Family& family, std::span<const int> members);

  // Factorizes the blocks, and adds their share of D to `diagonal`.
  void factorize(const Context& context, std::span<const double> scaling,
                 std::span<double> diagonal);

  // Adds Q x to `links`.
  void add_product(std::span<const double> x, std::span<double> links);

  // Sets `nodes` to y = inv(B) (rhs - C x) on these blocks, and adds C' y to `links`.
  void solve(std::span<const double> rhs, std::span<const double> x, std::span<double> nodes,
             std::span<double> links);

  [[nodiscard]] int blocks() const { return static_cast<int>(members_.size()); }
  [[nodiscard]] const LaneFactor& factor() const { return factor_; }
  [[nodiscard]] std::span<const Coupling> couplings() const { return couplings_; }

  // An arc's scaling times its weight, and times its weight again; zero if the lane has no arc.
  [[nodiscard]] double gain(int coupling, int lane) const { return gains_[slot(coupling, lane)]; }
  [[nodiscard]] double load(int coupling, int lane) const {
    return gain(coupling, lane) * weights_[slot(coupling, lane)];
  }

 private:
  struct Member {
    int first_node;
    int first_arc;
    std::vector<int> position;        // By node.
    std::vector<std::int64_t> entry;  // By arc; a diagonal entry, and so ignored, for a loop.
  };

  [[nodiscard]] std::size_t slot(int index, int lane) const {
    return static_cast<std::size_t>(index) * factor_.width() + lane;
  }
  void couple(const NetworkBlocks& blocks);
  void inject(std::span<const double> x, double sign);
  void collect(std::span<double> links) const;

  LaneFactor factor_;
  std::vector<Member> members_;
  std::vector<Coupling> couplings_;
  std::vector<int> arcs_;  // By coupling and lane, as are the next two; -1 for none.
  std::vector<double> weights_;
  AlignedDoubles gains_;
  std::vector<int> kept_;     // The couplings whose link is not left out.
  std::vector<int> reached_;  // The panels that they reach.
  AlignedDoubles potentials_;
};

}  // namespace sluice::schur
