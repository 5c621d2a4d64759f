#include "bundle/face_descent.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace sluice::bundle {
namespace {

// A row that pushes this much harder than anything else can't be met.
constexpr double kHopeless = 1e12;
// Newton needs one step on a face. After so many, the factor is made anew; at twice, it ends.
constexpr int kPatience = 8;
// Excesses within so many times the noise get only a few steps. At a degenerate corner of the box,
// each step would free or clip a coordinate, and make new ones.
constexpr double kFaint = 100;
constexpr int kMostFaintSteps = 4;

}  // namespace

double force_of(const Pieces& pieces) {
  double force = 0;
  for (const auto& piece : pieces) {
    force = std::max(force, piece->multiplier * piece->norm);
  }
  return force;
}

FaceDescent::FaceDescent(const Context& context, Face& face, const Terms& terms,
                         const Pieces& pieces)
    : context_(context),
      face_(face),
      weight_(terms.weight),
      point_(terms.lower, terms.upper),
      peak_force_(force_of(pieces)),
      pull_(peak_force_ / weight_),
      slope_change_(terms.lower.size()),
      key_change_(terms.total.size()) {
  for (const auto& piece : pieces) {
    if (piece->multiplier > 0) {
      piece->slope.add_to(slope_change_.data(), piece->multiplier, loops_);
    }
  }
  point_.move(slope_change_, 1 / weight_);
  face_.set_free(point_.direction(), point_.unclipped());
}

void FaceDescent::settle() {
  const std::int64_t most_moves =
      100 + 10 * (std::ssize(slope_change_) + std::ssize(face_.columns()));
  double last_energy = 0;
  int faint_steps = 0;
  for (int on_face = 0, moves = 0; on_face < 2 * kPatience && moves < most_moves; ++moves) {
    context_.poll();
    const double loudness = measure_excess();
    faint_steps += loudness <= kFaint ? 1 : 0;
    if (loudness == 0 || faint_steps > kMostFaintSteps) {
      return;
    }
    const int order = static_cast<int>(excess_.size());
    newton_ = excess_;
    face_.solve(newton_);
    const double energy = loops_.dot(newton_.data(), excess_.data(), order);
    // Conjugate gradients make up for the ridge where columns are nearly dependent.
    if (on_face % kPatience != 0) {
      loops_.add(newton_.data(), energy / last_energy, change_.data(), order);
    }
    change_.swap(newton_);
    last_energy = energy;
    on_face = step() ? 0 : on_face + 1;
    if (on_face == kPatience) {
      face_.refresh();
    }
  }
}

// Sets each column's height above its key, or 0 if that is noise. Returns the most times by which
// one exceeds its noise.
double FaceDescent::measure_excess() {
  excess_.clear();
  double loudness = 0;
  for (const Column& column : face_.columns()) {
    const double above = column.difference.dot(direction().data(), loops_) -
                         (column.piece->offset - column.key->offset);
    const double floor = noise(*column.piece, *column.key);
    const bool counts = std::abs(above) > floor;
    excess_.push_back(counts ? above : 0);
    loudness = counts ? std::max(loudness, std::abs(above) / floor) : loudness;
  }
  return loudness;
}

// Moves the columns' multipliers along the change, and tells whether the face is another.
bool FaceDescent::step() {
  ++steps_;
  const double fall = loops_.dot(change_.data(), excess_.data(), static_cast<int>(change_.size()));
  if (!(fall > 0 && std::isfinite(fall))) {
    return false;
  }
  std::ranges::fill(slope_change_, 0);
  for (std::size_t j = 0; j < change_.size(); ++j) {
    if (change_[j] != 0) {
      face_.columns()[j].difference.add_to(slope_change_.data(), change_[j], loops_);
    }
  }
  const Block block = first_block();
  const double length = point_.step_for(slope_change_, fall, block.step);
  const bool blocked = length == block.step;
  if (blocked && block.is_hopeless) {
    give_up(*block.piece);
  } else {
    point_.move(slope_change_, length);
    shift(length * weight_);
    if (blocked) {
      face_.leave(*block.piece);
    }
  }
  return face_.set_free(point_.direction(), point_.unclipped()) || blocked;
}

FaceDescent::Block FaceDescent::first_block() {
  const std::vector<Column>& columns = face_.columns();
  double reach = point_.size() + pull_;
  for (std::size_t j = 0; j < columns.size(); ++j) {
    const Piece& piece = *columns[j].piece;
    if (!piece.is_row()) {
      key_change_[piece.simplex] -= change_[j];
    } else if (piece.norm > 0) {
      reach = std::max(reach, excess_[j] / piece.norm);
    }
  }
  Block block{columns.back().piece, std::numeric_limits<double>::infinity(), true};
  const auto consider = [&](Piece* piece, double step, bool is_hopeless) {
    if (step < block.step) {
      block = {piece, step, is_hopeless};
    }
  };
  for (std::size_t j = 0; j < columns.size(); ++j) {
    Piece* piece = columns[j].piece;
    if (change_[j] < 0) {
      consider(piece, piece->multiplier / (-change_[j] * weight_), false);
    } else if (piece->is_row()) {
      consider(piece, kHopeless * reach / (change_[j] * piece->norm), true);
    }
    if (!piece->is_row()) {
      double& key_change = key_change_[piece->simplex];
      if (key_change < 0) {
        consider(columns[j].key, columns[j].key->multiplier / (-key_change * weight_), false);
      }
      key_change = 0;
    }
  }
  return block;
}

void FaceDescent::shift(double factor) {
  const std::vector<Column>& columns = face_.columns();
  for (std::size_t j = 0; j < columns.size(); ++j) {
    Piece& piece = *columns[j].piece;
    piece.multiplier = std::max(0.0, piece.multiplier + factor * change_[j]);
    peak_force_ = std::max(peak_force_, piece.multiplier * piece.norm);
    columns[j].key->multiplier -= piece.is_row() ? 0 : factor * change_[j];
  }
  for (const Column& column : columns) {
    column.key->multiplier = std::max(0.0, column.key->multiplier);
  }
}

void FaceDescent::give_up(Piece& piece) {
  Piece& key = *face_.key_of(piece);
  std::ranges::fill(slope_change_, 0);
  piece.slope.minus(key.slope, loops_).add_to(slope_change_.data(), 1, loops_);
  point_.move(slope_change_, -piece.multiplier / weight_);
  key.multiplier += piece.is_row() ? 0 : piece.multiplier;
  piece.barred = true;
  face_.leave(piece);
}

}  // namespace sluice::bundle
