// The entries of PathSchur's matrix S, a column at a time.
//
// A group's *support* is the links that it touches. A block's share of S is a weighted covariance.
// Taking in its columns one by one, as in Welford, "Note on a method for calculating corrected sums
// of squares and products", makes that a sum of squares v v' of *terms*
//
//   v = sqrt(w W / (w + W)) (vector - mean so far),
//
// where w is the column's weight and W the weight so far. Nothing is subtracted from S, so nothing
// cancels. A loose column is its own term.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "path_columns.hpp"
#include "sluice/context.hpp"

namespace sluice::master {

class LinkCovariance {
 public:
  explicit LinkCovariance(const PathColumns& matrix);

  // Appends the rows, from the diagonal down and in no order, where a column of S has entries.
  // `seen_in` has a value for each link, none of them `column`, and is scratch space.
  void append_pattern(int column, std::span<int> seen_in, std::vector<int>& rows) const;

  // Finds the terms under these weights of the columns.
  void set_weights(Context& context, std::span<const double> weight);

  // Adds a column of S, from the diagonal down, to `by_link`.
  void add_column(int column, double* by_link) const;

 private:
  // What one group adds to one column of S: the part of its support from that link on.
  struct Touch {
    std::size_t term;  // Where that part of the first term starts.
    int support;       // Where that part of the support starts.
    int length;
    int stride;  // From one term to the next.
    int terms;
  };

  [[nodiscard]] int terms_of(int group) const;
  void find_supports();
  void find_touches();
  void find_terms(int group, std::span<const double> weight, std::vector<double>& mean);

  const PathColumns& matrix_;
  std::vector<int> support_start_;
  std::vector<int> support_;  // Rising within a group.
  std::vector<int> place_;    // By entry: its link's place in the group's support.
  std::vector<std::size_t> term_start_;
  std::vector<double> terms_;
  std::vector<int> touch_start_;  // By link.
  std::vector<Touch> touches_;
};

}  // namespace sluice::master
