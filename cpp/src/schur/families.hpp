// Which blocks of a network are alike enough to share one pattern.
#pragma once

#include <memory>
#include <vector>

#include "sluice/context.hpp"
#include "sluice/lane_plan.hpp"
#include "sluice/network_schur.hpp"

namespace sluice::schur {

struct Family {
  std::vector<int> blocks;
  std::vector<int> labels;               // Sorted. Node i of the plan is the one with labels[i].
  std::shared_ptr<const LanePlan> plan;  // For the union of the blocks' patterns.
};

// Puts each block into a family whose union pattern is not much larger than its own, or into a new
// one, and analyzes each family.
std::vector<Family> find_families(Context& context, const NetworkBlocks& blocks);

}  // namespace sluice::schur
