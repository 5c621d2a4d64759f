#pragma once

#include <vector>

#include "panel_layout.hpp"

namespace sluice {

struct PanelRange {
  int begin;
  int end;
};

// Divides the panels into tasks: whole subtrees at the bottom of the tree, single panels at its
// top. A task needs only tasks before it, so threads that claim them in order cannot deadlock.
std::vector<PanelRange> schedule_panels(const PanelLayout& layout, int threads);

}  // namespace sluice
