// An active-set method on the dual, as in Kiwiel, "A method for solving certain quadratic
// programming problems arising in nonsmooth optimization": the cut that most exceeds its simplex's
// height enters the face, on which the multipliers then settle.
#include "sluice/direction_qp.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <vector>

#include "bundle/face.hpp"
#include "bundle/face_descent.hpp"
#include "processor.hpp"

namespace sluice {
namespace {

using bundle::FaceDescent;
using bundle::Piece;

// A cut must exceed its key by this many times what working cuts may.
constexpr double kClearly = 10;
// If slopes this much larger than the last ones have passed through, the direction is summed anew.
constexpr double kCancellation = 1e3;
constexpr int kMostPasses = 4;
constexpr std::size_t kShortlist = 32;

struct Candidate {
  Piece* piece;
  double merit;
};

}  // namespace

class DirectionQp::State {
 public:
  State(Context& context, int dimension, int simplices)
      : context_(context), dimension_(dimension), face_(context, dimension, simplices) {}

  void add(int simplex, std::span<const int> index, std::span<const double> value) {
    auto piece = std::make_unique<Piece>();
    piece->simplex = simplex;
    piece->slope = bundle::Slope(index, value, dimension_);
    piece->norm = std::sqrt(piece->slope.square(loops_));
    pieces_.push_back(std::move(piece));
  }

  void retain(std::span<const std::uint8_t> kept) {
    for (const bool keys : {false, true}) {
      for (int j = size() - 1; j >= 0; --j) {
        Piece& piece = *pieces_[j];
        if (kept[j] == 0 && piece.working && (keys || face_.key_of(piece) != &piece)) {
          face_.leave(piece);
        }
      }
    }
    for (int j = 0; j < size(); ++j) {
      if (kept[j] == 0) {
        pieces_[j].reset();
      }
    }
    std::erase(pieces_, nullptr);
  }

  [[nodiscard]] int size() const { return static_cast<int>(pieces_.size()); }

  int solve(std::span<const double> offset, const bundle::Terms& terms,
            std::span<double> multiplier, std::span<double> direction) {
    const FlushDenormals flush;
    int steps = 0;
    for (int pass = 0; pass < kMostPasses; ++pass) {
      make_feasible(offset, terms.total);
      FaceDescent descent(context_, face_, terms, pieces_);
      optimize(descent);
      steps += descent.steps();
      std::ranges::copy(descent.direction(), direction.begin());
      if (descent.peak_force() <= kCancellation * bundle::force_of(pieces_)) {
        break;
      }
    }
    std::ranges::transform(pieces_, multiplier.begin(), &Piece::multiplier);
    return steps;
  }

 private:
  // Gives each new simplex its first cut as the key, and scales all multipliers to their totals.
  void make_feasible(std::span<const double> offset, std::span<const double> total) {
    std::vector<double> sum(total.size());

    for (int j = 0; j < size(); ++j) {
      Piece& piece = *pieces_[j];
      piece.offset = offset[j];
      piece.barred = false;
      piece.multiplier = piece.working ? piece.multiplier : 0;  // As a cancelled call may leave it.
      if (!piece.is_row()) {
        sum[piece.simplex] += piece.multiplier;
        if (face_.key_of(piece) == nullptr) {
          face_.enter(piece);
        }
      }
    }
    for (const auto& piece : pieces_) {
      if (piece->working && !piece->is_row()) {
        const double alone = face_.key_of(*piece) == piece.get() ? 1 : 0;
        const double all = sum[piece->simplex];
        piece->multiplier = (all > 0 ? piece->multiplier / all : alone) * total[piece->simplex];
      }
    }
  }

  // A cut that leaves as it enters was chosen by rounding, and is not tried again.
  void optimize(FaceDescent& descent) {
    const std::int64_t most_steps = 1000 + 100 * (std::int64_t{size()} + dimension_);
    descent.settle();
    shortlist_.clear();
    while (descent.steps() < most_steps && (reprice(descent) || price_all(descent))) {
      Piece& entering = *std::ranges::max_element(shortlist_, {}, &Candidate::merit)->piece;
      face_.enter(entering);
      descent.settle();
      entering.barred |= !entering.working;
    }
  }

  // How far a piece exceeds its key, for their slopes' size; 0 if it can't enter.
  double merit(const Piece& piece, const FaceDescent& descent) {
    if (piece.working || piece.barred) {
      return 0;
    }
    const Piece& key = *face_.key_of(piece);
    const double* direction = descent.direction().data();
    const double excess = piece.slope.dot(direction, loops_) - key.slope.dot(direction, loops_) -
                          (piece.offset - key.offset);
    return excess > kClearly * descent.noise(piece, key) ? excess / (piece.norm + key.norm) : 0;
  }

  bool reprice(const FaceDescent& descent) {
    for (Candidate& candidate : shortlist_) {
      candidate.merit = merit(*candidate.piece, descent);
    }
    std::erase_if(shortlist_, [](const Candidate& candidate) { return !(candidate.merit > 0); });
    return !shortlist_.empty();
  }

  bool price_all(const FaceDescent& descent) {
    for (const auto& piece : pieces_) {
      if (const double gain = merit(*piece, descent); gain > 0) {
        shortlist_.push_back({piece.get(), gain});
      }
    }
    if (shortlist_.size() > kShortlist) {
      std::ranges::nth_element(shortlist_, shortlist_.begin() + kShortlist, std::greater{},
                               &Candidate::merit);
      shortlist_.resize(kShortlist);
    }
    return !shortlist_.empty();
  }

  Context& context_;
  const DenseLoops& loops_ = dense_loops();
  int dimension_;
  bundle::Pieces pieces_;
  bundle::Face face_;
  std::vector<Candidate> shortlist_;
};

DirectionQp::DirectionQp(Context& context, int dimension, int simplices)
    : state_(std::make_unique<State>(context, dimension, simplices)) {}

DirectionQp::~DirectionQp() = default;

void DirectionQp::add(std::span<const int> simplex, std::span<const int> start,
                      std::span<const int> index, std::span<const double> value) {
  for (std::size_t j = 0; j < simplex.size(); ++j) {
    const int count = start[j + 1] - start[j];
    state_->add(simplex[j], index.subspan(start[j], count), value.subspan(start[j], count));
  }
}

void DirectionQp::retain(std::span<const std::uint8_t> kept) { state_->retain(kept); }

int DirectionQp::size() const { return state_->size(); }

int DirectionQp::solve(std::span<const double> offset, std::span<const double> total, double weight,
                       std::span<const double> lower, std::span<const double> upper,
                       std::span<double> multiplier, std::span<double> direction) {
  return state_->solve(offset, {total, weight, lower, upper}, multiplier, direction);
}

}  // namespace sluice
