#include "pool.hpp"

#include <algorithm>
#include <numeric>

namespace sluice::traffic {
namespace {

constexpr int kNoColumn = -1;

}  // namespace

Pool::Pool(Context& context, const Demands& demands, LoadedPaths<const int, const double> start)
    : context_(context),
      demands_(demands),
      anchor_(demands.pairs()),
      block_(demands.pairs(), kNoPath),
      next_(demands),
      next_block_(demands.pairs()),
      next_load_(demands.arcs()) {
  const auto arcs_of = [&](std::size_t path) {
    return start.arcs.subspan(start.start[path], start.start[path + 1] - start.start[path]);
  };
  for (std::size_t first = 0, end = 0; first < start.pair.size(); first = end) {
    context.poll();
    const int pair = start.pair[first];
    while (end < start.pair.size() && start.pair[end] == pair) {
      ++end;
    }
    const std::span<const double> flow = start.flow.subspan(first, end - first);
    const double carried = std::accumulate(flow.begin(), flow.end(), 0.0);
    const auto fullest = arcs_of(first + (std::ranges::max_element(flow) - flow.begin()));
    anchor_[pair].assign(fullest.begin(), fullest.end());
    load_anchor(pair, fullest);
    for (std::size_t path = first; path < end; ++path) {
      next_.add_path(pair, fullest, arcs_of(path), start.flow[path] / carried);
    }
    block_[pair] = next_.finish_pair(pair);
  }
  anchor_load_ = next_load_;
  next_.swap_into(choices_);
}

void Pool::load(std::span<double> arc_flow) const {
  std::ranges::fill(arc_flow, 0.0);
  Stages flows;
  choices_.scatter(choices_.flow, flows, arc_flow);
  for (int arc = 0; arc < demands_.arcs(); ++arc) {
    arc_flow[arc] = std::max(0.0, arc_flow[arc] + anchor_load_[arc].value());
  }
}

void Pool::renew(const Stages& lengths, std::span<const Offer> offers) {
  next_.restart(choices_);
  next_load_ = anchor_load_;
  for (int pair = 0; pair < demands_.pairs(); ++pair) {
    context_.poll();
    next_block_[pair] = renew_pair(pair, lengths, offers[pair]);
  }
  set_anchors(offers);
  block_.swap(next_block_);
  anchor_load_.swap(next_load_);
  next_.swap_into(choices_);
}

// Returns the pair's next block.
int Pool::renew_pair(int pair, const Stages& lengths, const Offer& offer) {
  const int block = block_[pair];
  if (block < 0 && !offer) {
    return block;
  }
  if (block == kNoPath) {
    load_anchor(pair, *offer);
    return kAnchorAlone;
  }
  std::span<const int> anchor = anchor_[pair];
  if (block == kAnchorAlone) {
    next_.add_anchor(1);
  } else {
    anchor = keep_columns(pair, offer ? kNoColumn : choices_.shortest(block, lengths));
  }
  if (offer) {
    next_.add_path(pair, anchor, *offer, 0);
  }
  return next_.finish_pair(pair);
}

// Returns the pair's next anchor. That is its fullest path, so that like pairs meet in one block.
std::span<const int> Pool::keep_columns(int pair, int shortest) {
  const int block = block_[pair];
  const int fullest = choices_.fullest(block);
  const double total = choices_.total(block, choices_.flow);
  const bool moves = !choices_.detours_of(fullest).empty();
  if (moves) {
    spell(pair, fullest, next_anchor_);
    for (const int number : choices_.detours_of(fullest)) {
      choices_.detour(number).for_each_arc(
          [&](int arc, double sign) { next_load_[arc].add(sign * demands_.amount[pair]); });
    }
  }
  for (int j = choices_.blocks.start(block); j < choices_.blocks.start(block + 1); ++j) {
    const double share = choices_.flow[j] / total;
    if (j == fullest) {
      next_.add_anchor(share);
    } else if (share == 0 && j != shortest) {
      continue;
    } else if (moves) {
      spell(pair, j, path_);
      next_.add_path(pair, next_anchor_, path_, share);
    } else {
      next_.add_earlier(choices_, j, share);
    }
  }
  return moves ? next_anchor_ : anchor_[pair];
}

void Pool::set_anchors(std::span<const Offer> offers) {
  for_each_pair(context_, demands_, [&](int pair) {
    if (const Offer& offer = offers[pair]; block_[pair] == kNoPath && offer) {
      anchor_[pair].assign(offer->begin(), offer->end());
    } else if (block_[pair] >= 0) {
      if (const int fullest = choices_.fullest(block_[pair]);
          !choices_.detours_of(fullest).empty()) {
        std::vector<int> arcs;
        spell(pair, fullest, arcs);
        anchor_[pair].swap(arcs);
      }
    }
  });
}

void Pool::load_anchor(int pair, std::span<const int> arcs) {
  for (const int arc : arcs) {
    next_load_[arc].add(demands_.amount[pair]);
  }
}

void Pool::spell(int pair, int column, std::vector<int>& arcs) const {
  arcs.resize(spliced_size(anchor_[pair], choices_, choices_.detours_of(column)));
  splice(anchor_[pair], choices_, choices_.detours_of(column), arcs.data());
}

}  // namespace sluice::traffic
