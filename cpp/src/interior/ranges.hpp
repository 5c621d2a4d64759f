// The variables of an interior point, cut into ranges that stay in the cache while a pass works on
// their two sides. Absent bounds are stored, so that no load is indexed.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "lanes/pack.hpp"
#include "sluice/bounds.hpp"

namespace sluice::interior {

// The variables of a range: a dozen arrays of this length fit the second-level cache.
inline constexpr int kRange = 2048;

// The bounds on one side of a range. Arrays begin at its first variable.
struct Side {
  double sign;
  double* slack;
  double* dual;
  double* dz;
  double* trial;      // The aims of the trial, and once that is probed, its dz.
  bool used = false;  // Whether any of the variables has a bound on this side.
};

using Losses = std::array<double, Bounds::kParts + 1>;

struct Range {
  std::size_t first;
  int size;
  double* dx;
  std::array<Side, 2> sides;

  // What the last pass found here. They are gathered in a fixed order.
  double sum = 0;
  Losses primal_loss{};
  Losses dual_loss{};
};

// Reads and writes arrays at one place, a Pack of entries at a time.
template <class Values>
struct At {
  using Pack = Values;
  int index;

  Pack operator()(const double* array) const { return Pack::load(array + index, 0); }
  void set(double* array, const Pack& values) const { values.store(array + index, 0); }
};

// Calls body(At) for whole packs from the start of a range, and returns where they end.
template <class Pack, class Body>
int for_packs(int first, int size, Body body) {
  int index = first;
  for (; index + Pack::kSize <= size; index += Pack::kSize) {
    body(At<Pack>{index});
  }
  return index;
}

// Calls body(At) for all entries of a range.
template <int Width, class Body>
void for_entries(int size, Body body) {
  for_packs<lanes::Pack<1>>(for_packs<lanes::Pack<Width>>(0, size, body), size, body);
}

// Sums term(At) over all entries of a range.
template <int Width, class Term>
double sum_entries(int size, Term term) {
  lanes::Pack<Width> wide{};
  lanes::Pack<1> rest{};
  const int end = for_packs<decltype(wide)>(0, size, [&](auto at) { wide = wide + term(at); });
  for_packs<decltype(rest)>(end, size, [&](auto at) { rest = rest + term(at); });
  return wide.sum() + rest.sum();
}

// In each lane: `value` if the bound has a barrier, and else zero.
template <class Pack>
Pack if_active(const Pack& dual, const Pack& value) {
  return where_less(Pack{}, dual, value, Pack{});
}

}  // namespace sluice::interior
