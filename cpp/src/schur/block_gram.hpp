// One block's share of Q = C' inv(B) C, formed explicitly for a few of its arcs.
//
// With B = L L' that share is X' X, where X = inv(L) C. The column of X for an arc is nonzero only
// on the path from the arc to the root of the elimination tree. Arcs are taken in elimination
// order, so those of one chunk have much the same path, and are solved together as one pack. Two
// chunks meet only where their paths have merged, and only those rows are multiplied.
#pragma once

#include <span>
#include <vector>

#include "block_group.hpp"
#include "sluice/aligned.hpp"
#include "sluice/context.hpp"

namespace sluice::schur {

// Holds scratch space only, for one thread.
class BlockGram {
 public:
  struct Column {
    int tail;
    int head;
    double gain;
    int index;  // Its row and column in the dense matrix.
  };

  // Adds to the square matrix `half` one whose sum with its own transpose is the share.
  void add(const Context& context, const LaneFactor& factor, int lane,
           std::span<const Column> columns, int order, std::span<double> half);

 private:
  struct Chunk {
    std::span<const Column> columns;
    std::size_t first_row;  // Its rows of X are at [first_row, end_row) in positions_ and solved_.
    std::size_t end_row;
  };

  void solve_chunk(const LanePlan& plan, std::span<const Column> columns);
  void find_common_rows(const Chunk& first, const Chunk& second);
  void multiply_chunks(const Chunk& first, const Chunk& second, int order, std::span<double> half);

  int chunk_size_ = 0;
  std::vector<double> entries_;  // The lane's factor, on its own so that it stays in the cache.
  AlignedDoubles work_;          // By position and column of the chunk; zero between chunks.
  std::vector<Chunk> chunks_;
  std::vector<int> positions_;
  AlignedDoubles solved_;
  std::vector<std::pair<std::size_t, std::size_t>> common_;
  std::vector<int> reached_;
  std::vector<bool> marks_;
};

}  // namespace sluice::schur
