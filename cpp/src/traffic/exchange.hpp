#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "choices.hpp"

namespace sluice::traffic {

// A move of flow from one column of a block to another.
class Exchange {
 public:
  explicit Exchange(int arcs) : change_(arcs) {}

  // body(arc, sign) for the arcs of the detours that only one of the two takes. An arc may come
  // twice, with opposite signs.
  template <class Body>
  static void for_each_arc(const Choices& choices, int from, int to, Body body) {
    for_each_own_arc(choices, from, to, [&](int arc, double sign) { body(arc, -sign); });
    for_each_own_arc(choices, to, from, body);
  }

  // The second derivative of the move: the sum over the arcs that only one of the two takes.
  double curvature(const Choices& choices, int from, int to, std::span<const double> by_arc) {
    double sum = 0;
    if (choices.detours_of(from).empty() || choices.detours_of(to).empty()) {
      for_each_arc(choices, from, to, [&](int arc, double) { sum += by_arc[arc]; });
      return sum;
    }
    for_each_arc(choices, from, to, [&](int arc, double sign) { change_[arc] += sign; });
    for_each_arc(choices, from, to, [&](int arc, double) {
      const double change = std::exchange(change_[arc], 0.0);
      sum += change * change * by_arc[arc];
    });
    return sum;
  }

 private:
  template <class Body>
  static void for_each_own_arc(const Choices& choices, int column, int other, Body body) {
    const std::span<const int> others = choices.detours_of(other);
    for (const int number : choices.detours_of(column)) {
      if (std::ranges::find(others, number) == others.end()) {
        choices.detour(number).for_each_arc(body);
      }
    }
  }

  std::vector<double> change_;  // By arc; zero between calls.
};

}  // namespace sluice::traffic
