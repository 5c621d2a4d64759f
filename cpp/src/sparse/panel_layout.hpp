// Where the numbers of a supernodal factor lie, and which of its parts update which.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "sluice/symbolic.hpp"

namespace sluice {

// A supernode, or a slice of a wide one: a dense column-major block whose first `width` rows are
// its own columns. What lies above the diagonal has no meaning.
struct Panel {
  int first_column;
  int width;
  int height;
  int sign;                  // Of all its pivots.
  std::int64_t first_row;    // In PanelLayout::row_index.
  std::int64_t first_value;  // In the factor's values.

  [[nodiscard]] std::int64_t size() const { return std::int64_t{width} * height; }
};

// The rows from `begin` to `end` of the panel `source` are columns of a later panel.
struct Update {
  int source;
  int begin;
  int end;
};

struct PanelLayout {
  std::vector<Panel> panels;  // Ascending, so each subtree is a contiguous range.
  std::vector<int> parent;    // The first panel that a panel updates, or -1.
  std::vector<int> row_index;
  std::vector<std::int64_t> update_start;
  std::vector<Update> update_list;
  std::int64_t values = 0;
  int order = 0;
  int tallest = 0;
  int widest = 0;

  // The nodes from `positives` on have negative pivots, and come last in their supernodes.
  PanelLayout(const Symbolic& symbolic, int positives);

  [[nodiscard]] int count() const { return static_cast<int>(panels.size()); }

  [[nodiscard]] std::span<const int> rows(const Panel& panel) const {
    return {row_index.data() + panel.first_row, static_cast<std::size_t>(panel.height)};
  }

  // The updates that a panel receives, by ascending source.
  [[nodiscard]] std::span<const Update> updates(int panel) const {
    return {update_list.data() + update_start[panel], update_list.data() + update_start[panel + 1]};
  }

 private:
  void slice_supernodes(const Symbolic& symbolic, int positives);
  void list_updates();
};

}  // namespace sluice
