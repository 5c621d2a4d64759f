#include "bundle/face.hpp"

#include <algorithm>
#include <functional>

namespace sluice::bundle {
namespace {

// A new factor costs about as much as one update for this many columns.
constexpr int kColumnsPerUpdate = 8;

}  // namespace

void Face::enter(Piece& piece) {
  Piece* key = key_of(piece);
  if (key == nullptr) {
    keys_[piece.simplex] = &piece;
    piece.working = true;
    return;
  }
  context_.poll();
  piece.working = true;
  columns_.push_back({&piece, key, piece.slope.minus(key->slope, loops_)});
  const Slope& difference = columns_.back().difference;
  difference.for_each([&](int i, double entry) { spread_[i] = free_[i] != 0 ? entry : 0; });
  by_column_.clear();
  for (const Column& column : columns_) {
    by_column_.push_back(column.difference.dot(spread_.data(), loops_));
  }
  difference.for_each([&](int i, double /*entry*/) { spread_[i] = 0; });
  const double square = difference.square(loops_);
  factor_.append(by_column_, kRidge * (square > 0 ? square : 1));
}

void Face::remove_column(int j) {
  factor_.remove(j);
  columns_.erase(columns_.begin() + j);
}

template <class Chosen>
void Face::renew(Chosen chosen) {
  std::vector<Piece*> taken;
  for (int j = static_cast<int>(columns_.size()) - 1; j >= 0; --j) {
    if (chosen(columns_[j])) {
      taken.push_back(columns_[j].piece);
      taken.back()->working = false;
      remove_column(j);
    }
  }
  std::ranges::stable_sort(taken, std::greater{}, &Piece::multiplier);
  for (Piece* piece : taken) {
    enter(*piece);
  }
}

void Face::leave(Piece& piece) {
  piece.working = false;
  piece.multiplier = 0;
  if (key_of(piece) == &piece) {
    keys_[piece.simplex] = nullptr;
    renew([&](const Column& column) { return column.key == &piece; });
  } else {
    remove_column(
        static_cast<int>(std::ranges::find(columns_, &piece, &Column::piece) - columns_.begin()));
  }
}

void Face::refresh() {
  renew([](const Column& /*column*/) { return true; });
}

bool Face::gather_row(int coordinate) {
  by_column_.clear();
  for (const Column& column : columns_) {
    by_column_.push_back(column.difference.at(coordinate));
  }
  return std::ranges::any_of(by_column_, [](double entry) { return entry != 0; });
}

bool Face::set_free(std::span<const double> clipped, std::span<const double> unclipped) {
  int updates = 0;
  bool stale = false;
  for (int i = 0; i < std::ssize(free_); ++i) {
    const bool is_free = clipped[i] == unclipped[i];
    if (is_free == (free_[i] != 0)) {
      continue;
    }
    context_.poll();
    free_[i] = is_free ? 1 : 0;
    if (gather_row(i)) {
      factor_.change_gram(by_column_, is_free ? 1 : -1);
      stale |= updates++ > factor_.order() / kColumnsPerUpdate;
      if (!stale && is_free) {
        factor_.update(by_column_);
      } else if (!stale) {
        stale = !factor_.downdate(by_column_);
      }
    }
  }
  if (stale) {
    factor_.refactorize(context_);
  }
  return updates > 0;
}

}  // namespace sluice::bundle
