// The dense part of the hybrid preconditioner: the Schur complement on a few links, factorized.
#pragma once

#include <span>
#include <vector>

#include "block_gram.hpp"
#include "block_group.hpp"
#include "large_array.hpp"
#include "sluice/context.hpp"

namespace sluice::schur {

class ExactPart {
 public:
  // Forms and factorizes the matrix of NetworkSchur::use_exact_part, where `diagonal` is D.
  void factorize(Context& context, std::span<const BlockGroup> groups,
                 std::span<const double> diagonal, std::span<const double> threshold);

  // Covers no link from now on, and keeps its memory.
  void clear() { links_.clear(); }

  // Solves on the links that it covers, and leaves the rest of `result` alone.
  void solve(Context& context, std::span<const double> residual, std::span<double> result);

 private:
  struct Block {
    const LaneFactor* factor;
    int lane;
    std::vector<BlockGram::Column> columns;
  };

  // What one thread adds up. The blocks are dealt out beforehand, so the bits don't depend on
  // timing.
  struct Share {
    BlockGram gram;
    LargeArray<double> half;
    std::vector<const Block*> blocks;
  };

  static std::vector<Block> select_arcs(std::span<const BlockGroup> groups,
                                        std::span<const double> threshold);
  static std::vector<int> number_links(std::span<Block> blocks, std::size_t links);
  void add_shares(Context& context, std::span<const Block> blocks, int order);
  void deal(std::span<const Block> blocks);
  void merge_shares(Context& context, int order);

  std::vector<int> links_;
  std::vector<Share> shares_;  // The first one's matrix goes on to hold the factor.
  std::vector<double> work_;
};

}  // namespace sluice::schur
