#include "exact_part.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "sluice/dense_cholesky.hpp"

namespace sluice::schur {
namespace {

// The doubles, 512 MiB, that the threads' own copies of the matrix may take together.
constexpr std::size_t kRoomForShares = std::size_t{1} << 26U;

// Room that is never touched costs nothing, and new room costs a fault on every page.
constexpr std::size_t kRoomToGrow = 2;

// A pivot below this share of D is rounding error, and lower than the regularization allows.
constexpr double kPivotFloor = 1e-15;

// The side of the squares in which the matrix is transposed; two fit the first-level cache.
constexpr int kTile = 32;

}  // namespace

void ExactPart::factorize(Context& context, std::span<const BlockGroup> groups,
                          std::span<const double> diagonal, std::span<const double> threshold) {
  clear();
  std::vector<Block> blocks = select_arcs(groups, threshold);
  std::vector<int> links = number_links(blocks, diagonal.size());
  const int order = static_cast<int>(links.size());
  if (order == 0) {
    return;
  }
  add_shares(context, blocks, order);
  merge_shares(context, order);
  const std::span<double> matrix = shares_.front().half.span();
  work_.resize(order);
  for (std::size_t i = 0; i < links.size(); ++i) {
    matrix[i * order + i] += diagonal[links[i]];
    work_[i] = kPivotFloor * diagonal[links[i]];
  }
  dense_cholesky(context, order, matrix, work_);
  links_ = std::move(links);
}

std::vector<ExactPart::Block> ExactPart::select_arcs(std::span<const BlockGroup> groups,
                                                     std::span<const double> threshold) {
  std::vector<Block> blocks;
  for (const BlockGroup& group : groups) {
    for (int lane = 0; lane < group.blocks(); ++lane) {
      Block block{&group.factor(), lane, {}};
      for (int coupling = 0; coupling < std::ssize(group.couplings()); ++coupling) {
        const auto [tail, head, link] = group.couplings()[coupling];
        const double load = group.load(coupling, lane);
        if (load >= threshold[link] && load > 0 && tail != head) {
          block.columns.push_back({tail, head, group.gain(coupling, lane), link});
        }
      }
      if (!block.columns.empty()) {
        blocks.push_back(std::move(block));
      }
    }
  }
  return blocks;
}

// Numbers links as the columns first meet them, which keeps a chunk's entries close together.
std::vector<int> ExactPart::number_links(std::span<Block> blocks, std::size_t links) {
  std::vector<int> index_of(links, -1);
  std::vector<int> met;
  for (Block& block : blocks) {
    for (BlockGram::Column& column : block.columns) {
      if (index_of[column.index] < 0) {
        index_of[column.index] = static_cast<int>(met.size());
        met.push_back(column.index);
      }
      column.index = index_of[column.index];
    }
  }
  return met;
}

void ExactPart::add_shares(Context& context, std::span<const Block> blocks, int order) {
  const std::size_t size = static_cast<std::size_t>(order) * order;
  shares_.resize(std::min({static_cast<std::size_t>(context.threads()), blocks.size(),
                           std::max<std::size_t>(1, kRoomForShares / size)}));
  deal(blocks);
  context.parallel_for(static_cast<int>(shares_.size()), [&](int task, int) {
    Share& share = shares_[task];
    if (share.half.size() < size) {
      share.half = {};
      share.half = LargeArray<double>(kRoomToGrow * size);
    }
    std::fill_n(share.half.data(), size, 0.0);
    for (const Block* block : share.blocks) {
      share.gram.add(context, *block->factor, block->lane, block->columns, order,
                     share.half.span());
    }
  });
}

// The largest block first, each to the share that has least so far.
void ExactPart::deal(std::span<const Block> blocks) {
  const auto work_of = [](const Block* block) {
    const auto columns = static_cast<double>(block->columns.size());
    return columns * std::sqrt(columns);  // Solves grow with the columns, products with the square.
  };
  std::vector<const Block*> largest_first;
  for (const Block& block : blocks) {
    largest_first.push_back(&block);
  }
  std::ranges::stable_sort(largest_first, std::greater{}, work_of);
  std::vector<double> work(shares_.size());
  for (Share& share : shares_) {
    share.blocks.clear();
  }
  for (const Block* block : largest_first) {
    const auto least = std::ranges::min_element(work);
    *least += work_of(block);
    shares_[least - work.begin()].blocks.push_back(block);
  }
}

// Sets the lower triangle of the first share to minus the sum of all shares and their transposes.
void ExactPart::merge_shares(Context& context, int order) {
  double* matrix = shares_.front().half.data();
  context.parallel_for((order + kTile - 1) / kTile, [&](int task, int) {
    context.poll();
    const int left = task * kTile;
    for (int top = left; top < order; top += kTile) {
      for (std::ptrdiff_t column = left; column < std::min(left + kTile, order); ++column) {
        for (auto row = std::max<std::ptrdiff_t>(top, column); row < std::min(top + kTile, order);
             ++row) {
          double sum = 0;
          for (const Share& share : shares_) {
            sum += share.half[column * order + row] + share.half[row * order + column];
          }
          matrix[column * order + row] = -sum;
        }
      }
    }
  });
}

void ExactPart::solve(Context& context, std::span<const double> residual,
                      std::span<double> result) {
  if (links_.empty()) {
    return;
  }
  std::ranges::transform(links_, work_.begin(), [&](int link) { return residual[link]; });
  dense_cholesky_solve(context, static_cast<int>(links_.size()), shares_.front().half.span(),
                       work_);
  for (std::size_t i = 0; i < links_.size(); ++i) {
    result[links_[i]] = work_[i];
  }
}

}  // namespace sluice::schur
