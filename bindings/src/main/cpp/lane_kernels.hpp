// Gives the lane kernels signatures that JavaCPP can bind: no structs and no enums.
#pragma once

#include <span>

#include "sluice/batch_cholesky.hpp"
#include "sluice/network_schur.hpp"

namespace sluice::jni {

class Batch : public BatchCholesky {
 public:
  using BatchCholesky::BatchCholesky;

  int factorize_as(std::span<const double> values, bool laplacian) {
    return factorize(values, laplacian ? Pivots::laplacian : Pivots::guarded);
  }
};

class Schur : public NetworkSchur {
 public:
  Schur(Context& context, std::span<const int> node_start, std::span<const int> arc_start,
        std::span<const int> label, std::span<const int> tail, std::span<const int> head,
        std::span<const int> link, std::span<const double> weight, int links)
      : NetworkSchur(context, {node_start, arc_start, label, tail, head, link, weight, links}) {}
};

}  // namespace sluice::jni
