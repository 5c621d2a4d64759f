#include "panel_layout.hpp"

#include <algorithm>
#include <numeric>

namespace sluice {
namespace {

// Wide panels run gemm near its peak; narrow ones give a small supernode enough of them to keep
// several threads busy. Widths are whole vector registers.
int panel_width(int height) { return std::clamp(height / 128 * 16, 96, 256); }

}  // namespace

PanelLayout::PanelLayout(const Symbolic& symbolic, int positives) : order(symbolic.order()) {
  slice_supernodes(symbolic, positives);
  list_updates();
}

// The panels of a supernode share its list of rows, each from its own first column on.
void PanelLayout::slice_supernodes(const Symbolic& symbolic, int positives) {
  panels.reserve(symbolic.supernodes());
  row_index.reserve(symbolic.rows.size() + order);
  for (int supernode = 0; supernode < symbolic.supernodes(); ++supernode) {
    const std::span<const int> below = symbolic.rows_below(supernode);
    const int end = symbolic.supernode_start[supernode + 1];
    const int step = panel_width(symbolic.width(supernode) + static_cast<int>(below.size()));
    int turn = end;
    while (turn > symbolic.supernode_start[supernode] &&
           symbolic.permutation[turn - 1] >= positives) {
      --turn;
    }
    for (int column = symbolic.supernode_start[supernode]; column < end;) {
      const Panel panel{.first_column = column,
                        .width = std::min(step, (column < turn ? turn : end) - column),
                        .height = end - column + static_cast<int>(below.size()),
                        .sign = column < turn ? 1 : -1,
                        .first_row = std::ssize(row_index),
                        .first_value = values};
      panels.push_back(panel);
      values += panel.size();
      tallest = std::max(tallest, panel.height);
      widest = std::max(widest, panel.width);
      while (column < panel.first_column + panel.width) {
        row_index.push_back(column++);
      }
    }
    row_index.insert(row_index.end(), below.begin(), below.end());
  }
}

void PanelLayout::list_updates() {
  std::vector<int> owner(order);
  for (int panel = 0; panel < count(); ++panel) {
    std::fill_n(owner.begin() + panels[panel].first_column, panels[panel].width, panel);
  }
  const auto for_each_update = [&](auto visit) {
    for (int source = 0; source < count(); ++source) {
      const std::span<const int> own = rows(panels[source]);
      for (int begin = panels[source].width, end = begin; begin < std::ssize(own); begin = end) {
        const int target = owner[own[begin]];
        const int limit = panels[target].first_column + panels[target].width;
        while (end < std::ssize(own) && own[end] < limit) {
          ++end;
        }
        visit(target, Update{.source = source, .begin = begin, .end = end});
      }
    }
  };

  parent.assign(panels.size(), -1);
  update_start.assign(panels.size() + 1, 0);
  for_each_update([&](int target, Update update) {
    ++update_start[target + 1];
    if (parent[update.source] < 0) {
      parent[update.source] = target;
    }
  });
  std::partial_sum(update_start.begin(), update_start.end(), update_start.begin());
  update_list.resize(update_start.back());
  std::vector<std::int64_t> next = update_start;
  for_each_update([&](int target, Update update) { update_list[next[target]++] = update; });
}

}  // namespace sluice
