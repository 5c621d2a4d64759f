// Fiduccia-Mattheyses refinement for vertex separators, after Ashcraft and Liu, "A partition
// improvement algorithm for generalized nested dissection". A move takes a node from the separator
// to one side, and pulls its neighbours on the other side into the separator. All moves of a pass
// go the same way, so the separator sweeps over humps; the pass is then undone back to its best.

#include "separator.hpp"

#include <algorithm>
#include <bit>

#include "bucket_queue.hpp"

namespace sluice {
namespace {

// The surcharge is this times the squared imbalance, |left - right| / (left + right). It is mild,
// since a small separator is worth more than even sides.
constexpr double kImbalancePrice = 1.5;

// Past this imbalance the surcharge climbs steeply, which bounds the depth of the dissection.
constexpr double kImbalanceLimit = 0.7;
constexpr double kExcessPrice = 100;

// A pass gives up after so many moves without a new best: per separator node, and at most.
constexpr int kPatiencePerNode = 2;
constexpr int kMaxPatience = 200;

// It also gives up once the cost is this many times the best.
constexpr double kHighestHump = 1.3;

// Passes after these gain next to nothing.
constexpr int kMaxPasses = 20;

// Losses are queued in steps of about the mean node weight over this.
constexpr unsigned kStepsPerMeanWeight = 8;

class Refinement {
 public:
  Refinement(const WeightedGraph& graph, Separator& separator)
      : graph_(graph),
        separator_(separator),
        queue_(graph.order()),
        loss_(graph.order()),
        heaviest_(std::ranges::max(graph.node_weight)),
        shift_(
            std::bit_width(graph.total_weight / std::max(1, graph.order()) / kStepsPerMeanWeight)) {
    for (int node = 0; node < graph.order(); ++node) {
      if (separator.side[node] == Separator::kCut) {
        cut_.push_back(node);
      }
    }
  }

  // Returns whether moves to side `to` lowered the cost.
  bool pass(int to) {
    for (const int node : cut_) {
      enqueue(node, 1 - to);
    }
    const int patience = std::min(kMaxPatience, kPatiencePerNode * static_cast<int>(cut_.size()));
    double best_cost = separator_.cost();
    bool improved = false;
    for (int idle = 0; idle < patience && !queue_.empty(); ++idle) {
      move(queue_.pop(), to);
      if (const double cost = separator_.cost(); cost < best_cost) {
        best_cost = cost;
        improved = true;
        undo_.clear();
        idle = -1;
      } else if (cost > kHighestHump * best_cost) {
        break;
      }
    }
    for (; !undo_.empty(); undo_.pop_back()) {
      const int node = undo_.back();
      place(node, separator_.side[node] == to ? Separator::kCut : 1 - to);
    }
    for (const int node : cut_) {
      queue_.remove(node);
    }
    std::erase_if(cut_, [&](int node) { return separator_.side[node] != Separator::kCut; });
    return improved;
  }

 private:
  void place(int node, int side) {
    separator_.weight[separator_.side[node]] -= graph_.node_weight[node];
    separator_.weight[side] += graph_.node_weight[node];
    separator_.side[node] = static_cast<std::uint8_t>(side);
  }

  [[nodiscard]] int key(int node) const { return (loss_[node] + heaviest_) >> shift_; }

  void enqueue(int node, int from) {
    int loss = -graph_.node_weight[node];
    for (const int neighbour : graph_.neighbours(node)) {
      loss += static_cast<int>(separator_.side[neighbour] == from) * graph_.node_weight[neighbour];
    }
    loss_[node] = loss;
    queue_.insert(node, key(node));
  }

  void move(int node, int to) {
    place(node, to);
    undo_.push_back(node);
    for (const int neighbour : graph_.neighbours(node)) {
      if (separator_.side[neighbour] == 1 - to) {
        pull(neighbour, 1 - to);
      }
    }
  }

  void pull(int node, int from) {
    for (const int neighbour : graph_.neighbours(node)) {
      if (separator_.side[neighbour] == Separator::kCut) {
        loss_[neighbour] -= graph_.node_weight[node];
        queue_.remove(neighbour);
        queue_.insert(neighbour, key(neighbour));
      }
    }
    place(node, Separator::kCut);
    undo_.push_back(node);
    cut_.push_back(node);
    enqueue(node, from);
  }

  const WeightedGraph& graph_;
  Separator& separator_;
  BucketQueue queue_;
  std::vector<int> loss_;  // By how much moving a node would raise the separator's weight.
  std::vector<int> cut_;   // Every node that has been in the separator during this pass.
  std::vector<int> undo_;  // The nodes placed since the best state.
  int heaviest_;
  unsigned shift_;
};

}  // namespace

double Separator::cost() const {
  const double sides = std::max(1, weight[kLeft] + weight[kRight]);
  const double imbalance = 1 - 2 * std::min(weight[kLeft], weight[kRight]) / sides;
  const double excess = std::max(0.0, imbalance - kImbalanceLimit);
  return weight[kCut] * (1 + kImbalancePrice * imbalance * imbalance) +
         kExcessPrice * excess * excess * sides;
}

Separator grow_separator(const WeightedGraph& graph, int seed) {
  Separator separator{.side = std::vector<std::uint8_t>(graph.order(), Separator::kRight)};
  auto& [left, right, cut] = separator.weight;
  right = graph.total_weight;
  std::vector<int> reached;
  reached.reserve(graph.order());
  const auto reach = [&](int node) {
    separator.side[node] = Separator::kCut;
    separator.weight[Separator::kRight] -= graph.node_weight[node];
    reached.push_back(node);
  };
  reach(seed);
  for (std::size_t next = 0; next < reached.size() && left < right; ++next) {
    const int node = reached[next];
    separator.side[node] = Separator::kLeft;
    left += graph.node_weight[node];
    for (const int neighbour : graph.neighbours(node)) {
      if (separator.side[neighbour] == Separator::kRight) {
        reach(neighbour);
      }
    }
  }
  cut = graph.total_weight - left - right;
  return separator;
}

void refine(const WeightedGraph& graph, Separator& separator) {
  Refinement refinement(graph, separator);
  int to = separator.weight[Separator::kLeft] < separator.weight[Separator::kRight]
               ? Separator::kLeft
               : Separator::kRight;
  for (int pass = 0, failures = 0; pass < kMaxPasses && failures < 2; ++pass, to = 1 - to) {
    failures = refinement.pass(to) ? 0 : failures + 1;
  }
}

}  // namespace sluice
