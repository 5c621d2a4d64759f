// Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm"; the fill rule is
// from Rothberg and Eisenstat, "Node selection strategies for bottom-up sparse matrix ordering".
//
// The partly eliminated graph is kept as a quotient graph. An eliminated node becomes an *element*,
// which lists the clique that its elimination made. A *variable* lists its elements, then those of
// its original neighbours that no element covers. Variables with equal lists are merged into one of
// greater weight; sizes and degrees are sums of weights.

#include "minimum_degree.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "bucket_queue.hpp"

namespace sluice {
namespace {

constexpr int kNone = -1;

// Fill scores are queued by their square root, in steps fine enough to tell small scores apart.
constexpr double kBucketsPerRoot = 8;

class QuotientGraph {
 public:
  QuotientGraph(const Pattern& pattern, PivotRule rule, std::span<const int> stage)
      : rule_(rule),
        stage_(stage),
        nodes_(pattern.order()),
        weight_(pattern.order(), 1),
        next_member_(pattern.order()),
        queue_(pattern.order()),
        remaining_(pattern.order()) {
    std::iota(next_member_.begin(), next_member_.end(), 0);
    lists_.reserve(2 * pattern.index.size() + nodes_.size());
    lists_ = pattern.index;
    used_ = lists_.size();
    order_.reserve(nodes_.size());
    for (int node = 0; node < pattern.order(); ++node) {
      nodes_[node].begin = pattern.start[node];
      nodes_[node].length = nodes_[node].degree = pattern.degree(node);
    }
    for (int node = 0; node < pattern.order(); ++node) {
      if (is_dense_row(pattern, node)) {
        weight_[node] = 0;
        --remaining_;
        nodes_[node].elements = kNone;
        for (const int neighbour : pattern.neighbours(node)) {
          --nodes_[neighbour].degree;
        }
      }
    }
  }

  // Eliminates the given nodes, which are all those of one stage.
  void eliminate_stage(const Context& context, std::span<const int> members) {
    current_stage_ = stage_of(members.front());
    for (const int node : members) {
      if (weight_[node] > 0) {
        queue_.insert(node, key(node, 0));
      }
    }
    while (!queue_.empty()) {
      context.poll();
      eliminate(queue_.pop());
    }
    for (const int node : members) {
      if (nodes_[node].elements == kNone) {
        order_.push_back(node);
      }
    }
  }

  std::vector<int> take_order() { return std::move(order_); }

 private:
  struct Node {
    std::size_t begin = 0;  // Of its list in `lists_`.
    // For an element, `stamp_` plus its weight outside the newest clique; 0 once it is absorbed.
    std::int64_t mark = 1;
    int length = 0;
    int elements = 0;  // How many of a variable's first entries are elements; kNone if dense.
    int degree = 0;    // A variable's bound on its external degree; an element's size.
  };

  // A variable of the newest clique, chained to the previous one in the same hash bucket.
  struct Candidate {
    int variable;
    unsigned hash;
    int previous;
  };

  void eliminate(int pivot) {
    retire(pivot);
    form_clique(pivot);
    measure_elements(pivot);
    candidates_.clear();
    for (const int variable : list(pivot)) {
      update_variable(variable, pivot);
    }
    stamp_ += std::ssize(nodes_) + 1;
    merge_twins();
    requeue_clique(pivot);
  }

  [[nodiscard]] int stage_of(int node) const { return stage_.empty() ? 0 : stage_[node]; }

  std::span<int> list(int node) {
    return {lists_.data() + nodes_[node].begin, static_cast<std::size_t>(nodes_[node].length)};
  }

  // Appends a variable, and those merged into it, to the order.
  void retire(int variable) {
    remaining_ -= std::abs(weight_[variable]);
    weight_[variable] = 0;
    int member = variable;
    do {
      order_.push_back(member);
      member = next_member_[member];
    } while (member != variable);
  }

  // Turns the pivot into an element that absorbs its own. The new list goes at the end of the pool,
  // which is never compacted: it stays below the size of the factor's supernodal row lists.
  void form_clique(int pivot) {
    Node& node = nodes_[pivot];
    std::size_t end = node.begin;
    if (node.elements > 0) {
      std::size_t room = node.length;
      for (const int element : list(pivot).first(node.elements)) {
        room += nodes_[element].length;
      }
      lists_.resize(std::max(lists_.size(), used_ + room));
      end = used_;
    }
    const std::size_t begin = end;
    int size = 0;
    const auto gather = [&](std::span<const int> variables) {
      for (const int variable : variables) {
        if (const int weight = weight_[variable]; weight > 0) {
          size += weight;
          weight_[variable] = -weight;
          lists_[end++] = variable;
          queue_.remove(variable);
        }
      }
    };
    for (const int element : list(pivot).first(node.elements)) {
      gather(list(element));
      nodes_[element].mark = 0;
    }
    gather(list(pivot).subspan(node.elements));
    used_ = std::max(used_, end);
    node.begin = begin;
    node.length = static_cast<int>(end - begin);
    node.degree = size;
  }

  // Finds, for each element that meets the new clique, the weight that it has outside it.
  void measure_elements(int pivot) {
    const std::int64_t stamp = stamp_;
    for (const int variable : list(pivot)) {
      const int weight = -weight_[variable];
      for (const int element : list(variable).first(nodes_[variable].elements)) {
        Node& node = nodes_[element];
        if (node.mark != 0) {
          node.mark = (node.mark >= stamp ? node.mark : stamp + node.degree) - weight;
        }
      }
    }
  }

  // Drops from a variable's list what the new clique covers, adds the clique, and bounds the
  // variable's degree outside it.
  void update_variable(int variable, int pivot) {
    Node& node = nodes_[variable];
    const std::span<int> entries = list(variable);
    const std::int64_t stamp = stamp_;
    std::int64_t outside = 0;
    unsigned hash = 0;
    int kept = 0;
    for (const int element : entries.first(node.elements)) {
      if (const std::int64_t weight = nodes_[element].mark - stamp; weight > 0) {
        outside += weight;
        hash += element;
        entries[kept++] = element;
      } else {
        nodes_[element].mark = 0;  // Aggressive absorption: it lies within the new clique.
      }
    }
    const int elements = kept;
    for (const int neighbour : entries.subspan(node.elements)) {
      if (const int weight = weight_[neighbour]; weight > 0) {
        outside += weight;
        hash += neighbour;
        entries[kept++] = neighbour;
      }
    }
    if (kept == 0 && stage_of(variable) == current_stage_) {
      nodes_[pivot].degree += weight_[variable];  // Mass elimination: it causes no further fill.
      retire(variable);
      return;
    }
    // There is room, since the list has lost the pivot or one of the pivot's elements.
    entries[kept] = entries[elements];
    entries[elements] = entries[0];
    entries[0] = pivot;
    node.elements = elements + 1;
    node.length = kept + 1;
    node.degree = static_cast<int>(std::min<std::int64_t>(node.degree, outside));
    candidates_.push_back({.variable = variable, .hash = hash, .previous = kNone});
  }

  // Merges the variables of the new clique that now have equal lists.
  void merge_twins() {
    const std::size_t buckets = std::bit_ceil(2 * candidates_.size());
    last_in_bucket_.assign(buckets, kNone);
    for (int k = 0; k < std::ssize(candidates_); ++k) {
      Candidate& candidate = candidates_[k];
      int& last = last_in_bucket_[candidate.hash & (buckets - 1)];
      int twin = last;
      while (twin != kNone && (candidates_[twin].hash != candidate.hash ||
                               !are_twins(candidates_[twin].variable, candidate.variable))) {
        twin = candidates_[twin].previous;
      }
      if (twin == kNone) {
        candidate.previous = std::exchange(last, k);
      } else {
        const int merged = std::exchange(candidates_[twin].variable, candidate.variable);
        weight_[candidate.variable] += std::exchange(weight_[merged], 0);
        std::swap(next_member_[candidate.variable], next_member_[merged]);
      }
    }
  }

  bool are_twins(int first, int second) {
    if (nodes_[first].length != nodes_[second].length || stage_of(first) != stage_of(second)) {
      return false;
    }
    const std::int64_t seen = stamp_++;
    for (const int entry : list(first)) {
      nodes_[entry].mark = seen;
    }
    return std::ranges::all_of(list(second), [&](int entry) { return nodes_[entry].mark == seen; });
  }

  void requeue_clique(int pivot) {
    const std::span<int> clique = list(pivot);
    const int size = nodes_[pivot].degree;
    int kept = 0;
    for (const int variable : clique) {
      if (const int weight = -weight_[variable]; weight > 0) {
        weight_[variable] = weight;
        int& degree = nodes_[variable].degree;
        degree = std::min(degree, remaining_ - size) + size - weight;
        if (stage_of(variable) == current_stage_) {
          queue_.insert(variable, key(variable, size - weight));
        }
        clique[kept++] = variable;
      }
    }
    nodes_[pivot].length = kept;
  }

  // The priority of a variable, `joined` of whose neighbours are known to form a clique.
  [[nodiscard]] int key(int variable, double joined) const {
    const int degree = nodes_[variable].degree;
    if (rule_ == PivotRule::degree) {
      return degree;
    }
    const double fill = 0.5 * (degree * (degree - 1.0) - joined * (joined - 1));
    return static_cast<int>(kBucketsPerRoot * std::sqrt(fill / weight_[variable]));
  }

  PivotRule rule_;
  std::span<const int> stage_;
  std::vector<Node> nodes_;
  std::vector<int> weight_;       // Negated within the newest clique; 0 if not a variable.
  std::vector<int> next_member_;  // Merged variables form a ring.
  std::vector<int> lists_;
  std::size_t used_ = 0;
  BucketQueue queue_;
  std::vector<Candidate> candidates_;
  std::vector<int> last_in_bucket_;
  std::vector<int> order_;
  std::int64_t stamp_ = 2;  // Above every mark of an earlier step.
  int remaining_;
  int current_stage_ = 0;
};

}  // namespace

std::vector<int> minimum_degree(Context& context, const Pattern& pattern, PivotRule rule,
                                std::span<const int> stage) {
  std::vector<int> nodes(pattern.order());
  std::iota(nodes.begin(), nodes.end(), 0);
  const auto stage_of = [&](int node) { return stage.empty() ? 0 : stage[node]; };
  std::erase_if(nodes, [&](int node) { return stage_of(node) == kHaloStage; });
  if (!std::ranges::is_sorted(nodes, {}, stage_of)) {
    std::ranges::stable_sort(nodes, {}, stage_of);
  }
  QuotientGraph graph(pattern, rule, stage);
  for (auto begin = nodes.begin(); begin != nodes.end();) {
    const auto end = std::find_if(begin, nodes.end(),
                                  [&](int node) { return stage_of(node) != stage_of(*begin); });
    graph.eliminate_stage(context, {begin, end});
    begin = end;
  }
  return graph.take_order();
}

}  // namespace sluice
