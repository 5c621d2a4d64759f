#pragma once

#include <span>

#include "panel_layout.hpp"
#include "sluice/context.hpp"

namespace sluice {

// Overwrites `x`, which is in elimination order, with inv(L L') x.
void solve_with_panels(const Context& context, const PanelLayout& layout, const double* factor,
                       std::span<double> x);

}  // namespace sluice
