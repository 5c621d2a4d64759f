// The normal equations of a multicommodity flow, solved as in Castro, "A specialized
// interior-point algorithm for multicommodity network flows".
//
// With N_k the incidence matrix of block k, W_k its weights in the links (the joint capacities),
// and T the scaling of the arcs and of the links' slacks, the normal matrix is
//
//   [B  C]     B = diag(N_k T_k N_k'),   C = rows(N_k T_k W_k'),
//   [C' D]     D = T_links + sum of W_k T_k W_k',  which is diagonal.
//
// B is factorized, block by block. The links are found by conjugate gradients on the Schur
// complement S = D - Q, where Q = C' inv(B) C is applied but never formed. Each block of B is a
// singular Laplacian: one node in each of its components is held at zero.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "sluice/context.hpp"

namespace sluice {

// Nodes and arcs are numbered block after block.
struct NetworkBlocks {
  std::span<const int> node_start;  // Block k has the nodes [node_start[k], node_start[k + 1]).
  std::span<const int> arc_start;   // Likewise its arcs.
  std::span<const int> label;       // By node, rising within a block. Like nodes have like labels.
  std::span<const int> tail;        // By arc, as are all below.
  std::span<const int> head;
  std::span<const int> link;  // -1 for none.
  std::span<const double> weight;
  int links;
};

class NetworkSchur {
 public:
  // Analyzes and copies what it needs. The blocks must be consistent: they are not checked.
  NetworkSchur(Context& context, const NetworkBlocks& blocks);
  ~NetworkSchur();
  NetworkSchur(const NetworkSchur&) = delete;
  NetworkSchur& operator=(const NetworkSchur&) = delete;

  // How many numbers the factors of B hold.
  [[nodiscard]] std::int64_t factor_entries() const;

  // Factorizes B, and preconditions by the inverse of D. `scaling` has the arcs, then the links.
  // A link whose scaling is infinite is left out: its unknown is zero and its row is ignored.
  void factorize(std::span<const double> scaling);

  // Preconditions by the sum of (inv(D) Q)^i inv(D), for i from 0 to `order`.
  void use_series(int order);

  // Preconditions by S itself, but with Q summed only over the arcs whose scaling times squared
  // weight reaches their link's threshold. Links that have such an arc form one dense matrix.
  void use_exact_part(std::span<const double> threshold);

  void multiply(std::span<const double> x, std::span<double> product);
  void precondition(std::span<const double> residual, std::span<double> result);

  // Solves the normal equations. Vectors have the nodes, then the links; the links' part of
  // `solution` comes in as a first guess. Returns the number of conjugate gradient steps, which end
  // when no link's residual is above its tolerance, at `max_steps`, or on breakdown.
  int solve(std::span<const double> rhs, std::span<double> solution,
            std::span<const double> tolerance, int max_steps);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
