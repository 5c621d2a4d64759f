#include "sluice/lane_plan.hpp"

#include <algorithm>
#include <numeric>

namespace sluice {

LanePlan::LanePlan(const Symbolic& symbolic, int matrices)
    : position_(symbolic.position), panel_of_(symbolic.position.size()), for_one_(matrices == 1) {
  cut_panels(symbolic, for_one_ ? kWidestPanel : kNarrowPanel);
  for (Panel& panel : panels_) {
    panel.parent = panel.height > panel.width ? panel_of_[rows(panel)[panel.width]] : -1;
  }
  all_panels_.resize(panels_.size());
  std::iota(all_panels_.begin(), all_panels_.end(), 0);
  list_updates();
}

void LanePlan::cut_panels(const Symbolic& symbolic, int widest) {
  for (int supernode = 0; supernode < symbolic.supernodes(); ++supernode) {
    const int end = symbolic.supernode_start[supernode + 1];
    const std::span<const int> below = symbolic.rows_below(supernode);
    // The panels of a supernode share one list of rows, each from its own first column on.
    for (int column = symbolic.supernode_start[supernode]; column < end;) {
      const int width = std::min(widest, end - column);
      const int height = end - column + static_cast<int>(below.size());
      panels_.push_back({column, width, height, -1, std::ssize(rows_), entries_});
      entries_ += std::int64_t{width} * height;
      tallest_ = std::max(tallest_, height);
      for (const int stop = column + width; column < stop; ++column) {
        panel_of_[column] = static_cast<int>(panels_.size()) - 1;
        rows_.push_back(column);
      }
    }
    rows_.insert(rows_.end(), below.begin(), below.end());
  }
}

void LanePlan::list_updates() {
  const auto for_each_update = [this](auto&& visit) {
    for (int source = 0; source < std::ssize(panels_); ++source) {
      const Panel& panel = panels_[source];
      for (int offset = panel.width, end = offset; offset < panel.height; offset = end) {
        const int target = panel_of_[rows(panel)[offset]];
        while (end < panel.height && panel_of_[rows(panel)[end]] == target) {
          ++end;
        }
        visit(target, Update{source, offset, end - offset});
      }
    }
  };
  update_start_.assign(panels_.size() + 1, 0);
  for_each_update([&](int target, Update) { ++update_start_[target + 1]; });
  std::partial_sum(update_start_.begin(), update_start_.end(), update_start_.begin());
  updates_.resize(update_start_.back());
  std::vector<std::int64_t> next = update_start_;
  for_each_update([&](int target, Update update) { updates_[next[target]++] = update; });
}

std::int64_t LanePlan::entry(int first, int second) const {
  const auto [column, row] = std::minmax(first, second);
  const Panel& panel = panels_[panel_of_[column]];
  const int* list = rows(panel);
  const std::int64_t place = std::lower_bound(list, list + panel.height, row) - list;
  return panel.first_entry + place * panel.width + (column - panel.first_column);
}

void LanePlan::reach(std::span<const int> columns, std::vector<int>& reached,
                     std::vector<bool>& marks) const {
  marks.resize(std::max(marks.size(), panels_.size()));
  reached.clear();
  for (const int column : columns) {
    for (int panel = panel_of_[column]; panel >= 0 && !marks[panel];
         panel = panels_[panel].parent) {
      marks[panel] = true;
      reached.push_back(panel);
    }
  }
  std::sort(reached.begin(), reached.end());
  for (const int panel : reached) {
    marks[panel] = false;
  }
}

}  // namespace sluice
