#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace sluice {

// A priority queue of nodes with small nonnegative keys. Of the nodes with the least key, the one
// inserted last comes first.
class BucketQueue {
 public:
  explicit BucketQueue(int nodes) : links_(nodes) {}

  [[nodiscard]] bool empty() const { return size_ == 0; }

  // Inserts a node that is not in the queue.
  void insert(int node, int key) {
    if (key >= std::ssize(head_)) {
      head_.resize(2 * static_cast<std::size_t>(key) + 1, kNone);
    }
    const int next = head_[key];
    links_[node] = {.previous = kNone, .next = next, .key = key};
    if (next != kNone) {
      links_[next].previous = node;
    }
    head_[key] = node;
    least_ = std::min(least_, key);
    ++size_;
  }

  // Removes a node if it is in the queue.
  void remove(int node) {
    Link& link = links_[node];
    if (link.key == kNone) {
      return;
    }
    (link.previous == kNone ? head_[link.key] : links_[link.previous].next) = link.next;
    if (link.next != kNone) {
      links_[link.next].previous = link.previous;
    }
    link.key = kNone;
    --size_;
  }

  // Removes and returns the first node of a queue that is not empty.
  int pop() {
    while (head_[least_] == kNone) {
      ++least_;
    }
    const int node = head_[least_];
    remove(node);
    return node;
  }

 private:
  static constexpr int kNone = -1;

  struct Link {
    int previous = kNone;
    int next = kNone;
    int key = kNone;
  };

  std::vector<Link> links_;
  std::vector<int> head_;
  int least_ = 0;
  int size_ = 0;
};

}  // namespace sluice
