#include "pack.hpp"
#include "sluice/lane_factor.hpp"
#include "substitution.hpp"

namespace sluice {

void LaneFactor::solve(std::span<double> x) const { solve(x, plan_->all_panels()); }

void LaneFactor::solve(std::span<double> x, std::span<const int> panels) const {
  const LanePlan& plan = *plan_;
  lanes::with_lanes(width_, [&](auto width) {
    using Pack = lanes::Pack<width()>;
    const auto entry = [values = values_.data()](std::int64_t at) {
      return Pack::load(values, at);
    };
    for (const int panel : panels) {
      lanes::substitute_forward<Pack>(plan, plan.panels()[panel], entry, x.data());
    }
    for (auto panel = panels.rbegin(); panel != panels.rend(); ++panel) {
      lanes::substitute_backward<Pack>(plan, plan.panels()[*panel], entry, x.data());
    }
  });
}

}  // namespace sluice
