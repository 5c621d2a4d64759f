#include "block_gram.hpp"

#include <algorithm>
#include <array>

#include "../lanes/pack.hpp"
#include "../lanes/substitution.hpp"

namespace sluice::schur {
namespace {

// A chunk is this many registers wide: enough independent sums to hide their latency.
constexpr int kRegisters = 4;

}  // namespace

void BlockGram::add(const Context& context, const LaneFactor& factor, int lane,
                    std::span<const Column> columns, int order, std::span<double> half) {
  const LanePlan& plan = factor.plan();
  chunk_size_ = kRegisters * widest_lanes();
  work_.resize(static_cast<std::size_t>(plan.order()) * chunk_size_);
  entries_.resize(plan.entries());
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    entries_[entry] = factor.values()[entry * factor.width() + lane];
  }
  chunks_.clear();
  positions_.clear();
  for (std::size_t first = 0; first < columns.size(); first += chunk_size_) {
    context.poll();
    solve_chunk(plan,
                columns.subspan(first, std::min<std::size_t>(chunk_size_, columns.size() - first)));
    for (const Chunk& other : chunks_) {
      multiply_chunks(other, chunks_.back(), order, half);
    }
  }
}

void BlockGram::solve_chunk(const LanePlan& plan, std::span<const Column> columns) {
  const auto row_of = [this](AlignedDoubles& rows, std::size_t row) {
    return rows.data() + row * chunk_size_;
  };
  std::vector<int> starts;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    row_of(work_, columns[i].tail)[i] = columns[i].gain;
    row_of(work_, columns[i].head)[i] = -columns[i].gain;
    starts.push_back(std::min(columns[i].tail, columns[i].head));
  }
  plan.reach(starts, reached_, marks_);
  const std::size_t first_row = positions_.size();
  for (const int index : reached_) {
    const LanePlan::Panel& panel = plan.panels()[index];
    positions_.insert(positions_.end(), plan.rows(panel), plan.rows(panel) + panel.width);
  }
  solved_.resize(std::max(solved_.size(), positions_.size() * chunk_size_));
  lanes::with_widest_lanes([&](auto width) {
    using Row = lanes::Pack<width(), kRegisters>;
    const auto entry = [entries = entries_.data()](std::int64_t at) { return entries[at]; };
    for (const int panel : reached_) {
      lanes::substitute_forward<Row>(plan, plan.panels()[panel], entry, work_.data());
    }
    for (std::size_t row = first_row; row < positions_.size(); ++row) {
      Row::load(work_.data(), positions_[row]).store(row_of(solved_, row), 0);
      Row{}.store(work_.data(), positions_[row]);
    }
  });
  chunks_.push_back({columns, first_row, positions_.size()});
}

void BlockGram::find_common_rows(const Chunk& first, const Chunk& second) {
  common_.clear();
  for (std::size_t i = first.first_row, j = second.first_row;
       i < first.end_row && j < second.end_row;) {
    if (positions_[i] < positions_[j]) {
      ++i;
    } else if (positions_[j] < positions_[i]) {
      ++j;
    } else {
      common_.emplace_back(i++ * chunk_size_, j++ * chunk_size_);
    }
  }
}

void BlockGram::multiply_chunks(const Chunk& first, const Chunk& second, int order,
                                std::span<double> half) {
  find_common_rows(first, second);
  const double share = &first == &second ? 0.5 : 1;  // A chunk meets each of its own pairs twice.
  lanes::with_widest_lanes([&](auto width) {
    using Row = lanes::Pack<width(), kRegisters>;
    constexpr std::size_t kAtOnce = width() == 8 ? 4 : 2;  // Half of the registers hold sums.
    const double* x = solved_.data();
    for (std::size_t j = 0; j < second.columns.size(); j += kAtOnce) {
      std::array<Row, kAtOnce> sums{};
      for (const auto& [in_first, in_second] : common_) {
        const Row row = Row::load(x + in_first, 0);
        SLUICE_UNROLL
        for (std::size_t k = 0; k < kAtOnce; ++k) {
          sums[k] = sums[k] + row * x[in_second + j + k];
        }
      }
      std::array<double, kAtOnce * Row::kSize> products;
      SLUICE_UNROLL
      for (std::size_t k = 0; k < kAtOnce; ++k) {
        (sums[k] * share).store(products.data() + k * Row::kSize, 0);
      }
      for (std::size_t k = 0; k < kAtOnce && j + k < second.columns.size(); ++k) {
        double* line = half.data() + static_cast<std::size_t>(second.columns[j + k].index) * order;
        for (std::size_t i = 0; i < first.columns.size(); ++i) {
          line[first.columns[i].index] += products[k * Row::kSize + i];
        }
      }
    }
  });
}

}  // namespace sluice::schur
