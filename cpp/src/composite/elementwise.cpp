#include <algorithm>
#include <cmath>
#include <cstddef>

#include "dense_loops.hpp"
#include "lanes/pack.hpp"
#include "sluice/prox.hpp"

namespace sluice::prox {
namespace {

// Calls body(load), and stores what it returns in x, for a pack of entries at a time.
template <class Body>
void by_packs(Point x, Body body) {
  lanes::with_widest_lanes([&]<int Width>(lanes::Constant<Width>) {
    const auto at = [&]<class Pack>(std::size_t i, const Pack& /*kind*/) {
      body([i](Given array) { return Pack::load(array.data() + i, 0); }).store(x.data() + i, 0);
    };
    std::size_t i = 0;
    for (; i + Width <= x.size(); i += Width) {
      at(i, lanes::Pack<Width>{});
    }
    for (; i < x.size(); ++i) {
      at(i, lanes::Pack<1>{});
    }
  });
}

// x = map(x, its own step).
template <class Map>
void with_steps(Point x, double step, Given weights, Map map) {
  by_packs(x, [=](auto load) {
    using Pack = decltype(load(x));
    return map(load(x), weights.empty() ? Pack::filled(step) : load(weights) * step);
  });
}

// A NaN stays.
template <class Pack>
Pack clamp(const Pack& x, const Pack& lower, const Pack& upper) {
  return where_less(x, lower, lower, where_less(upper, x, upper, x));
}

template <class Pack>
Pack soft(const Pack& x, const Pack& threshold) {
  return x - clamp(x, Pack{} - threshold, threshold);
}

}  // namespace

double dot(Given x, Given y) {
  return dense_loops().dot(x.data(), y.data(), static_cast<int>(x.size()));
}

void combine(Point x, double keep, double factor, Given y) {
  by_packs(x, [=](auto load) { return load(x) * keep + load(y) * factor; });
}

void clip(Point x, Given lower, Given upper) {
  by_packs(x, [=](auto load) { return clamp(load(x), load(lower), load(upper)); });
}

void shrink(Point x, double step, Given weights, double l1, double l2) {
  with_steps(x, step, weights, [=]<class Pack>(const Pack& entry, const Pack& own) {
    const Pack shrunk = soft(entry, own * l1);
    return l2 == 0 ? shrunk : shrunk / (Pack::filled(1) + own * l2);
  });
}

// The quadratic part's map, held to within a step of the entry.
void huber(Point x, double step, Given weights, double width) {
  with_steps(x, step, weights, [=]<class Pack>(const Pack& entry, const Pack& own) {
    return clamp(entry * width / (Pack::filled(width) + own), entry - own, entry + own);
  });
}

void hinge(Point x, double step, Given weights) {
  with_steps(x, step, weights, []<class Pack>(const Pack& entry, const Pack& own) {
    const Pack one = Pack::filled(1);
    return where_less(one, entry, entry, where_less(one, entry + own, one, entry + own));
  });
}

void shrink_groups(Point x, std::span<const int> start, double threshold) {
  constexpr int kShort = 16;  // A call of the wide product would cost more than it saves.
  const DenseLoops& loops = dense_loops();
  lanes::with_widest_lanes([&](auto /*width*/) {
    for (std::size_t group = 0; group + 1 < start.size(); ++group) {
      double* entries = x.data() + start[group];
      const int size = start[group + 1] - start[group];
      double square = size < kShort ? 0 : loops.dot(entries, entries, size);
      for (int i = 0; size < kShort && i < size; ++i) {
        square += entries[i] * entries[i];
      }
      const double keep = square > 0 ? std::max(0.0, 1 - threshold / std::sqrt(square)) : 1;
      std::for_each(entries, entries + size, [keep](double& entry) { entry *= keep; });
    }
  });
}

}  // namespace sluice::prox
