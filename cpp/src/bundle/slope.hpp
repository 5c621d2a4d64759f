// A vector that is stored sparse or dense, whichever is quicker.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "dense_loops.hpp"

namespace sluice::bundle {

class Slope {
 public:
  Slope() = default;

  Slope(std::span<const int> index, std::span<const double> value, int dimension) {
    if (std::ssize(index) * kDenseShare < dimension) {
      index_.assign(index.begin(), index.end());
      value_.assign(value.begin(), value.end());
    } else {
      value_.resize(dimension);
      for (std::size_t place = 0; place < index.size(); ++place) {
        value_[index[place]] = value[place];
      }
    }
  }

  // Entries that cancel are left out: two paths differ in few arcs.
  [[nodiscard]] Slope minus(const Slope& other, const DenseLoops& loops) const {
    Slope result;
    if (is_dense() || other.is_dense()) {
      result.value_.resize(std::max(value_.size(), other.value_.size()));
      add_to(result.value_.data(), 1, loops);
      other.add_to(result.value_.data(), -1, loops);
      return result;
    }
    for (int mine = 0, theirs = 0; mine < size() || theirs < other.size();) {
      const bool left =
          theirs == other.size() || (mine < size() && index_[mine] <= other.index_[theirs]);
      const bool right =
          mine == size() || (theirs < other.size() && other.index_[theirs] <= index_[mine]);
      const int i = left ? index_[mine] : other.index_[theirs];
      const double entry = (left ? value_[mine++] : 0) - (right ? other.value_[theirs++] : 0);
      if (entry != 0) {
        result.index_.push_back(i);
        result.value_.push_back(entry);
      }
    }
    return result;
  }

  [[nodiscard]] double at(int i) const {
    if (is_dense()) {
      return value_[i];
    }
    const auto place = std::ranges::lower_bound(index_, i);
    return place != index_.end() && *place == i ? value_[place - index_.begin()] : 0;
  }

  [[nodiscard]] double square(const DenseLoops& loops) const {
    return loops.dot(value_.data(), value_.data(), size());
  }

  [[nodiscard]] double dot(const double* dense, const DenseLoops& loops) const {
    if (is_dense()) {
      return loops.dot(value_.data(), dense, size());
    }
    double sum = 0;
    for (int place = 0; place < size(); ++place) {
      sum += value_[place] * dense[index_[place]];
    }
    return sum;
  }

  void add_to(double* dense, double factor, const DenseLoops& loops) const {
    if (is_dense()) {
      loops.add(dense, factor, value_.data(), size());
    } else {
      for_each([&](int i, double entry) { dense[i] += factor * entry; });
    }
  }

  // Calls visit(index, entry) for each entry that is stored.
  template <class Visit>
  void for_each(Visit visit) const {
    const bool dense = is_dense();
    for (int place = 0; place < size(); ++place) {
      visit(dense ? place : index_[place], value_[place]);
    }
  }

 private:
  // Vector instructions win once one entry in this many is not zero.
  static constexpr int kDenseShare = 4;

  [[nodiscard]] int size() const { return static_cast<int>(value_.size()); }
  [[nodiscard]] bool is_dense() const { return index_.size() != value_.size(); }

  std::vector<int> index_;
  std::vector<double> value_;
};

}  // namespace sluice::bundle
