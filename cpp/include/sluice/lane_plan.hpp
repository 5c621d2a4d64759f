// The layout of a Cholesky factor that many matrices of one pattern share.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "sluice/symbolic.hpp"

namespace sluice {

// Supernodes are cut into narrow panels. A panel holds `width` consecutive columns of L, row by
// row: first its own columns' rows, then those below. So a solve reads the factor as one stream.
// Rows and columns are numbered in elimination order.
class LanePlan {
 public:
  struct Panel {
    int first_column;
    int width;
    int height;
    int parent;  // The panel of the first row below this one's columns; -1 if there is none.
    std::int64_t first_row;
    std::int64_t first_entry;
  };

  // Rows [offset, offset + count) of the panel `source` are columns of the panel that it updates.
  struct Update {
    int source;
    int offset;
    int count;
  };

  // With eight lanes, a narrow panel of a hundred rows fills the first-level cache.
  static constexpr int kNarrowPanel = 8;
  static constexpr int kWidestPanel = 64;

  // The plan for `matrices` matrices. A lone one gets wide panels, because its updates go to BLAS.
  LanePlan(const Symbolic& symbolic, int matrices);

  // Lanes are bound by memory, so they store no zeros. BLAS would rather have few, wide updates.
  static Supernodes supernodes_for(int matrices) {
    return matrices == 1 ? Supernodes::relaxed : Supernodes::exact;
  }

  [[nodiscard]] int order() const { return static_cast<int>(position_.size()); }
  [[nodiscard]] std::int64_t entries() const { return entries_; }
  [[nodiscard]] bool is_for_one() const { return for_one_; }
  [[nodiscard]] int tallest() const { return tallest_; }
  [[nodiscard]] std::span<const Panel> panels() const { return panels_; }
  [[nodiscard]] std::span<const int> all_panels() const { return all_panels_; }
  [[nodiscard]] int position(int node) const { return position_[node]; }
  [[nodiscard]] int panel_of(int column) const { return panel_of_[column]; }
  [[nodiscard]] const int* rows(const Panel& panel) const { return rows_.data() + panel.first_row; }

  [[nodiscard]] std::span<const Update> updates_to(int panel) const {
    return {updates_.data() + update_start_[panel], updates_.data() + update_start_[panel + 1]};
  }

  // Where L keeps the entry that joins two positions. It must be in the pattern, or diagonal.
  [[nodiscard]] std::int64_t entry(int first, int second) const;

  // Sets `reached` to the panels, in order, that a forward solve visits when only `columns` of its
  // right-hand side are nonzero. `marks` is scratch space that must start empty or all false.
  void reach(std::span<const int> columns, std::vector<int>& reached,
             std::vector<bool>& marks) const;

 private:
  void cut_panels(const Symbolic& symbolic, int widest);
  void list_updates();

  std::vector<int> position_;
  std::vector<int> panel_of_;
  std::vector<Panel> panels_;
  std::vector<int> all_panels_;
  std::vector<int> rows_;
  std::vector<Update> updates_;
  std::vector<std::int64_t> update_start_;
  std::int64_t entries_ = 0;
  int tallest_ = 0;
  bool for_one_;
};

}  // namespace sluice
