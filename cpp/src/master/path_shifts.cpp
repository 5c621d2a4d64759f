#include "sluice/path_shifts.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "path_columns.hpp"

namespace sluice {

class PathShifts::State {
 public:
  State(Context& context, master::PathColumns matrix)
      : context_(context),
        matrix_(std::move(matrix)),
        price_(matrix_.links),
        links_(matrix_.links) {}

  void sweep(std::span<const double> cost, std::span<const double> stiffness, double highest_price,
             std::span<double> flow, std::span<double> pressure) {
    context_.poll();
    highest_price_ = highest_price;
    for (int link = 0; link < matrix_.links; ++link) {
      links_[link].stiffness = stiffness[link];
      set_pressure(link, pressure[link]);
    }
    for (int block = 0; block < matrix_.blocks; ++block) {
      shift(block, cost, flow);
    }
    std::ranges::transform(links_, pressure.begin(), &Link::pressure);
  }

 private:
  struct Link {
    double pressure = 0;
    double stiffness = 0;
    double change = 0;  // What one unit of the move at hand adds to the load; zero between moves.
  };

  void set_pressure(int link, double pressure) {
    links_[link].pressure = pressure;
    price_[link] = std::min(std::max(0.0, pressure), highest_price_);
  }

  // body(link, value) for each entry of a column.
  template <class Body>
  void for_each_entry(int column, Body body) const {
    for (int e = matrix_.entry_start[column]; e < matrix_.entry_start[column + 1]; ++e) {
      body(matrix_.link[e], matrix_.value[e]);
    }
  }

  void shift(int block, std::span<const double> cost, std::span<double> flow) {
    int shortest = 0;
    int longest = 0;
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    for (int j = matrix_.group_start[block]; j < matrix_.group_start[block + 1]; ++j) {
      const double length = cost[j] + matrix_.dot(j, price_.data());
      shortest = length < least ? j : shortest;
      least = std::min(least, length);
      const bool longer = length > most && flow[j] > 0;
      longest = longer ? j : longest;
      most = longer ? length : most;
    }
    if (most > least) {
      const double step = (most - least) / curvature(longest, shortest, flow[longest]);
      const double amount = 2 * step >= flow[longest] ? flow[longest] : step;
      move(longest, -amount, flow);
      move(shortest, amount, flow);
    }
  }

  double curvature(int from, int to, double amount) {
    for_each_entry(from, [&](int link, double value) { links_[link].change -= value; });
    for_each_entry(to, [&](int link, double value) { links_[link].change += value; });
    double sum = 0;
    const auto take = [&](int link, double) {
      const double change = std::exchange(links_[link].change, 0.0);
      const double rate = links_[link].stiffness * change;
      // A product, where a branch would go either way at random.
      sum += rate * change *
             static_cast<int>(links_[link].pressure + std::max(0.0, rate) * amount > 0);
    };
    for_each_entry(from, take);
    for_each_entry(to, take);
    return sum;
  }

  void move(int column, double amount, std::span<double> flow) {
    flow[column] += amount;
    for_each_entry(column, [&](int link, double value) {
      set_pressure(link, links_[link].pressure + amount * value * links_[link].stiffness);
    });
  }

  Context& context_;
  master::PathColumns matrix_;
  std::vector<double> price_;
  std::vector<Link> links_;
  double highest_price_ = 0;
};

PathShifts::PathShifts(Context& context, std::span<const int> block_start,
                       std::span<const int> entry_start, std::span<const int> link,
                       std::span<const double> value, int links)
    : state_(std::make_unique<State>(
          context, master::PathColumns(block_start, entry_start, link, value, links))) {}

PathShifts::~PathShifts() = default;

void PathShifts::sweep(std::span<const double> cost, std::span<const double> stiffness,
                       double highest_price, std::span<double> flow, std::span<double> pressure) {
  state_->sweep(cost, stiffness, highest_price, flow, pressure);
}

}  // namespace sluice
