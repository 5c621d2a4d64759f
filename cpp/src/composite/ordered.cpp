// The maps that depend on the order of the entries: by size, or along a chain.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "sluice/prox.hpp"

namespace sluice::prox {
namespace {

// Johnson's dynamic program. The least cost of the entries up to i, as a function of entry i, has
// a piecewise linear derivative. Passing to the next entry clips that to plus or minus the step,
// and adds the next square's derivative.
class Derivative {
 public:
  explicit Derivative(std::ptrdiff_t length)
      : knots_(2 * length), first_(length), last_(length - 1) {}

  // Given where its leftmost piece meets a level, flattens it wherever it is below that.
  double clip_left(double at) {
    double slope = 1;
    for (; first_ <= last_ && knots_[first_].place < at; ++first_) {
      pass(knots_[first_].place, knots_[first_].bend, at, slope);
    }
    knots_[--first_] = {at, slope};
    return at;
  }

  // Likewise from the right. It never passes the knot that the left has just made.
  double clip_right(double at) {
    double slope = 1;
    for (; first_ < last_ && knots_[last_].place > at; --last_) {
      pass(knots_[last_].place, -knots_[last_].bend, at, slope);
    }
    knots_[++last_] = {at, -slope};
    return at;
  }

 private:
  struct Knot {
    double place;
    double bend;
  };

  static void pass(double place, double bend, double& at, double& slope) {
    at = place + (at - place) * slope / (slope + bend);
    slope += bend;
  }

  std::vector<Knot> knots_;
  std::ptrdiff_t first_;
  std::ptrdiff_t last_;
};

}  // namespace

// Michelot's method: the level of any entries is too low, so those below it can go.
double level(Given x, bool of_magnitudes, double total) {
  std::vector<double> kept(x.size());
  double sum = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    kept[i] = of_magnitudes ? std::abs(x[i]) : x[i];
    sum += kept[i];
  }
  for (std::size_t size = x.size();;) {
    const double found = (sum - total) / static_cast<double>(size);
    std::size_t above = 0;
    sum = 0;
    for (std::size_t i = 0; i < size; ++i) {
      const double entry = kept[i];
      const int stays = static_cast<int>(entry > found);
      kept[above] = entry;
      above += stays;
      sum += entry * stays;
    }
    if (above == size || above == 0) {
      return found;
    }
    size = above;
  }
}

void total_variation(Point x, double step) {
  const std::ptrdiff_t end = std::ssize(x) - 1;
  if (end < 1) {
    return;
  }
  Derivative derivative(end + 1);
  std::vector<double> high(end);
  for (std::ptrdiff_t i = 0; i < end; ++i) {
    const double entry = x[i];
    const double reach = i == 0 ? step : 0;
    x[i] = derivative.clip_left(entry - reach);
    high[i] = derivative.clip_right(entry + reach);
  }
  x[end] = derivative.clip_left(x[end] + step);
  for (std::ptrdiff_t i = end - 1; i >= 0; --i) {
    x[i] = std::max(x[i], std::min(high[i], x[i + 1]));
  }
}

}  // namespace sluice::prox
