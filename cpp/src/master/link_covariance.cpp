#include "link_covariance.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "../lanes/pack.hpp"

namespace sluice::master {
namespace {

constexpr int kTermsAtOnce = 6;

// Adds each of some terms, times its first entry, in one pass over the links.
template <int Count>
void add_terms(const double* term, std::ptrdiff_t stride, std::span<const int> links,
               double* by_link) {
  std::array<double, Count> first{};
  for (int k = 0; k < Count; ++k) {
    first[k] = term[k * stride];
  }
  for (const int link : links) {
    double sum = by_link[link];
    for (int k = 0; k < Count; ++k) {
      sum += first[k] * term[k * stride];
    }
    by_link[link] = sum;
    ++term;
  }
}

}  // namespace

LinkCovariance::LinkCovariance(const PathColumns& matrix) : matrix_(matrix) {
  find_supports();
  find_touches();
}

int LinkCovariance::terms_of(int group) const {
  const int columns = matrix_.group_start[group + 1] - matrix_.group_start[group];
  return group < matrix_.blocks ? columns - 1 : 1;
}

void LinkCovariance::find_supports() {
  std::vector<int> seen_in(matrix_.links, -1);
  std::vector<int> place_of(matrix_.links);
  place_.resize(matrix_.link.size());
  support_start_ = {0};
  term_start_ = {0};
  for (int group = 0; group < matrix_.groups(); ++group) {
    const int from = matrix_.entry_start[matrix_.group_start[group]];
    const int to = matrix_.entry_start[matrix_.group_start[group + 1]];
    const int first = support_start_.back();
    for (int e = from; e < to; ++e) {
      if (std::exchange(seen_in[matrix_.link[e]], group) != group) {
        support_.push_back(matrix_.link[e]);
      }
    }
    std::sort(support_.begin() + first, support_.end());
    const int size = static_cast<int>(support_.size()) - first;
    for (int place = 0; place < size; ++place) {
      place_of[support_[first + place]] = place;
    }
    for (int e = from; e < to; ++e) {
      place_[e] = place_of[matrix_.link[e]];
    }
    support_start_.push_back(first + size);
    term_start_.push_back(term_start_.back() + static_cast<std::size_t>(size) * terms_of(group));
  }
  terms_.resize(term_start_.back());
}

void LinkCovariance::find_touches() {
  touch_start_.assign(matrix_.links + 1, 0);
  for (const int link : support_) {
    ++touch_start_[link + 1];
  }
  std::partial_sum(touch_start_.begin(), touch_start_.end(), touch_start_.begin());
  std::vector<int> next = touch_start_;
  touches_.resize(support_.size());
  for (int group = 0; group < matrix_.groups(); ++group) {
    const int first = support_start_[group];
    const int size = support_start_[group + 1] - first;
    for (int place = 0; place < size; ++place) {
      touches_[next[support_[first + place]]++] = {.term = term_start_[group] + place,
                                                   .support = first + place,
                                                   .length = size - place,
                                                   .stride = size,
                                                   .terms = terms_of(group)};
    }
  }
}

void LinkCovariance::append_pattern(int column, std::span<int> seen_in,
                                    std::vector<int>& rows) const {
  for (int t = touch_start_[column]; t < touch_start_[column + 1]; ++t) {
    for (const int row : std::span(support_).subspan(touches_[t].support, touches_[t].length)) {
      if (std::exchange(seen_in[row], column) != column) {
        rows.push_back(row);
      }
    }
  }
}

void LinkCovariance::set_weights(Context& context, std::span<const double> weight) {
  context.parallel_for(matrix_.chunks(), [&](int chunk, int) {
    context.poll();
    std::vector<double> mean;
    for (int group = matrix_.chunk_start[chunk]; group < matrix_.chunk_start[chunk + 1]; ++group) {
      find_terms(group, weight, mean);
    }
  });
}

void LinkCovariance::find_terms(int group, std::span<const double> weight,
                                std::vector<double>& mean) {
  const int size = support_start_[group + 1] - support_start_[group];
  const auto spread = [&](int column, double times, double* vector) {
    std::fill_n(vector, size, 0.0);
    for (int e = matrix_.entry_start[column]; e < matrix_.entry_start[column + 1]; ++e) {
      vector[place_[e]] += times * matrix_.value[e];
    }
  };
  const int first = matrix_.group_start[group];
  double* term = terms_.data() + term_start_[group];
  if (group >= matrix_.blocks) {
    spread(first, std::sqrt(weight[first]), term);
    return;
  }
  mean.resize(size);
  spread(first, 1, mean.data());
  double total = weight[first];
  for (int column = first + 1; column < matrix_.group_start[group + 1]; ++column, term += size) {
    const double share = weight[column] / (total + weight[column]);
    const double scale = std::sqrt(share * total);
    spread(column, 1, term);
    for (int i = 0; i < size; ++i) {
      const double deviation = term[i] - mean[i];
      term[i] = scale * deviation;
      mean[i] += share * deviation;
    }
    total += weight[column];
  }
}

void LinkCovariance::add_column(int column, double* by_link) const {
  for (int t = touch_start_[column]; t < touch_start_[column + 1]; ++t) {
    const Touch& touch = touches_[t];
    for (int done = 0; done < touch.terms; done += kTermsAtOnce) {
      const double* term = terms_.data() + touch.term + std::ptrdiff_t{done} * touch.stride;
      lanes::with_constant<kTermsAtOnce>(
          std::min(kTermsAtOnce, touch.terms - done), [&](auto count) {
            add_terms<count()>(term, touch.stride,
                               std::span(support_).subspan(touch.support, touch.length), by_link);
          });
    }
  }
}

}  // namespace sluice::master
