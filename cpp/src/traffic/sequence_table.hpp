#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <new>
#include <span>
#include <vector>

namespace sluice::traffic {

// Sequences of ints, each kept once and numbered in the order of their first entry.
class SequenceTable {
 public:
  [[nodiscard]] int size() const { return static_cast<int>(start_.size()) - 1; }

  // The sequences lie end to end, and this is where one begins; start(size()) is their length.
  [[nodiscard]] int start(int number) const { return start_[number]; }
  [[nodiscard]] int item(int place) const { return items_[place]; }

  // Valid until the next entry.
  [[nodiscard]] std::span<const int> operator[](int number) const {
    return {items_.data() + start_[number], items_.data() + start_[number + 1]};
  }

  // Returns the number of a sequence, which is the last size() if it is new.
  int enter(std::span<const int> sequence) {
    if (2 * start_.size() > slots_.size()) {
      grow();
    }
    const std::uint32_t hash = hash_of(sequence);
    Slot& slot = find(hash, [&](int number) {  //
      return std::ranges::equal((*this)[number], sequence);
    });
    if (slot.number == kEmpty) {
      if (items_.size() + sequence.size() > std::numeric_limits<int>::max()) {
        throw std::bad_alloc();
      }
      slot = {.hash = hash, .number = size()};
      items_.insert(items_.end(), sequence.begin(), sequence.end());
      start_.push_back(static_cast<int>(items_.size()));
    }
    return slot.number;
  }

  // Keeps the memory.
  void clear() {
    items_.clear();
    start_.resize(1);
    std::ranges::fill(slots_, Slot{});
  }

 private:
  static constexpr int kEmpty = -1;

  struct Slot {
    std::uint32_t hash = 0;
    int number = kEmpty;
  };

  // No term waits for the one before, so the loop is as quick as a sum.
  static std::uint32_t hash_of(std::span<const int> sequence) {
    constexpr std::uint64_t kGolden = 0x9E3779B97F4A7C15;
    std::uint64_t sum = 0;
    std::uint64_t salt = 0;
    for (const int item : sequence) {
      const std::uint64_t term = ((salt += kGolden) ^ static_cast<std::uint32_t>(item)) * kGolden;
      sum += term ^ (term >> 32);
    }
    return static_cast<std::uint32_t>((sum * kGolden) >> 32);
  }

  template <class Matches>
  Slot& find(std::uint32_t hash, Matches matches) {
    for (std::size_t place = hash;; ++place) {
      Slot& slot = slots_[place & (slots_.size() - 1)];
      if (slot.number == kEmpty || (slot.hash == hash && matches(slot.number))) {
        return slot;
      }
    }
  }

  void grow() {
    std::vector<Slot> old(std::max<std::size_t>(16, 2 * slots_.size()));
    old.swap(slots_);
    for (const Slot slot : old) {
      if (slot.number != kEmpty) {
        find(slot.hash, [](int) { return false; }) = slot;
      }
    }
  }

  std::vector<int> items_;
  std::vector<int> start_{0};
  std::vector<Slot> slots_;  // Open addressing; the size is a power of two.
};

}  // namespace sluice::traffic
