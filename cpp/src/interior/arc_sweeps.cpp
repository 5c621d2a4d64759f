#include "sluice/arc_sweeps.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "lanes/pack.hpp"
#include "large_array.hpp"

namespace sluice {
namespace {

constexpr double kRegularization = 1e-12;

// Fewer arcs than this are done before another thread has woken.
constexpr int kLeastShare = 8192;

// Arcs with no link take turns on this many spare ones, so that none waits for another's sum.
constexpr int kSpareLinks = 8;

// Whole blocks for one thread, with its own sums: a fixed deal gives reproducible bits.
struct Share {
  int first;
  int end;
  std::vector<double> loads;
  double sum = 0;
};

std::vector<Share> deal(std::span<const int> arc_start, int threads, int links) {
  const std::int64_t arcs = arc_start.back();
  const auto count = std::clamp<std::int64_t>(arcs / kLeastShare, 1, threads);
  std::vector<Share> shares;
  for (std::size_t block = 0; std::ssize(shares) < count;) {
    const int first = arc_start[block];
    const std::int64_t wanted = arcs * (std::ssize(shares) + 1) / count;
    while (block + 1 < arc_start.size() &&
           std::int64_t{arc_start[block]} + arc_start[block + 1] <= 2 * wanted) {
      ++block;
    }
    shares.push_back({first, arc_start[block], std::vector<double>(links + kSpareLinks)});
  }
  return shares;
}

struct Ends {
  int tail;
  int head;
  int link;
};

}  // namespace

class ArcSweeps::State {
 public:
  State(Context& context, std::span<const int> arc_start, int nodes, int links, bool linear)
      : context(context),
        nodes(nodes),
        links(links),
        linear(linear),
        ends(arc_start.back()),
        weight(ends.size()),
        cost(ends.size()),
        quadratic(linear ? 0 : ends.size()),
        prices(links + kSpareLinks),
        shares(deal(arc_start, context.threads(), links)) {
    for_shares([](Share&) {});  // This starts the threads, which is all that could throw later.
  }

  template <class Body>
  void for_shares(Body body) {
    context.parallel_for(static_cast<int>(shares.size()), [&](int task, int) {
      lanes::with_widest_lanes([&](auto) { body(shares[task]); });
    });
  }

  // Returns worth(arc), which gives the arc's entry of A' y.
  auto worth_of(Given y) {
    std::ranges::copy(y.last(links), prices.begin());
    return [ends = ends.data(), weight = weight.data(), y = y.data(),
            prices = prices.data()](int arc) {
      const auto [tail, head, link] = ends[arc];
      return y[tail] - y[head] + weight[arc] * prices[link];
    };
  }

  // Takes A times flow_of(arc, sum) from the rows, and returns all that this adds to its `sum`.
  template <class Flow>
  double send(Result rows, Flow flow_of) {
    for_shares([&](Share& share) {
      std::ranges::fill(share.loads, 0.0);
      double* const loads = share.loads.data();
      double* const balance = rows.data();
      double sum = 0;
      for (int arc = share.first, end = share.end; arc < end; ++arc) {
        const auto [tail, head, link] = ends[arc];
        const double flow = flow_of(arc, sum);
        balance[tail] -= flow;
        balance[head] += flow;
        loads[link] += weight[arc] * flow;
      }
      share.sum = sum;
    });
    double total = 0;
    for (const Share& share : shares) {
      total += share.sum;
      for (int link = 0; link < links; ++link) {
        rows[nodes + link] -= share.loads[link];
      }
    }
    return total;
  }

  Context& context;
  const int nodes;
  const int links;
  const bool linear;
  LargeArray<Ends> ends;
  LargeArray<double> weight;
  LargeArray<double> cost;
  LargeArray<double> quadratic;
  std::vector<double> prices;  // The links' part of y, and zeros for the spare ones.
  std::vector<Share> shares;
};

ArcSweeps::ArcSweeps(Context& context, std::span<const int> arc_start, int nodes, int links,
                     bool linear)
    : state_(std::make_unique<State>(context, arc_start, nodes, links, linear)) {}

ArcSweeps::~ArcSweeps() = default;

int ArcSweeps::arcs() const { return static_cast<int>(state_->ends.size()); }

int ArcSweeps::rows() const { return state_->nodes + state_->links; }

void ArcSweeps::place(std::span<const int> tail, std::span<const int> head,
                      std::span<const int> link, Given weight, Given cost, Given quadratic) {
  State& state = *state_;
  state.for_shares([&](const Share& share) {
    for (int arc = share.first; arc < share.end; ++arc) {
      const bool linked = link[arc] >= 0;
      state.ends[arc] = {tail[arc], head[arc],
                         linked ? link[arc] : state.links + arc % kSpareLinks};
      state.weight[arc] = linked ? weight[arc] : 0;
      state.cost[arc] = cost[arc];
      if (!state.linear) {
        state.quadratic[arc] = quadratic[arc];
      }
    }
  });
}

double ArcSweeps::evaluate(Given x, Given y, Result rows, Result reduced_cost) {
  State& state = *state_;
  return state.send(rows, [=, &state, worth = state.worth_of(y)](int arc, double& objective) {
    const double rise = state.linear ? 0 : state.quadratic[arc] * x[arc];
    reduced_cost[arc] = state.cost[arc] + rise - worth(arc);
    objective += x[arc] * (state.cost[arc] + rise / 2);
    return x[arc];
  });
}

void ArcSweeps::invert(Given curvature, Result scaling) {
  State& state = *state_;
  state.for_shares([&](const Share& share) {
    const double* quadratic = state.linear ? nullptr : state.quadratic.data();
    for (int arc = share.first, end = share.end; arc < end; ++arc) {
      const double own = quadratic == nullptr ? 0 : quadratic[arc];
      scaling[arc] = 1 / (curvature[arc] + own + kRegularization);
    }
  });
}

void ArcSweeps::push(Given scaling, Given force, Result dx, Result rows) {
  state_->send(rows, [=](int arc, double&) { return dx[arc] = scaling[arc] * force[arc]; });
}

void ArcSweeps::pull(Given scaling, Given dy, Result dx, Result rows) {
  state_->send(rows, [=, worth = state_->worth_of(dy)](int arc, double&) {
    const double flow = scaling[arc] * worth(arc);
    dx[arc] += flow;
    return flow;
  });
}

}  // namespace sluice
