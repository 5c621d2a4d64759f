#pragma once

#include <span>
#include <vector>

#include "panel_layout.hpp"
#include "sluice/blas.hpp"

namespace sluice {

// One thread's means of subtracting earlier panels from the panel that it works on.
class PanelUpdater {
 public:
  PanelUpdater(const Blas& blas, const PanelLayout& layout, double* factor);

  // Makes a panel the target of what follows.
  void aim_at(const Panel& target);

  // The target's entry in a row and column of L.
  double& entry(int row, int column) { return target_column(column - first_column_)[place_[row]]; }

  // With S the source's rows from update.begin on, and T those up to update.end, subtracts S T', or
  // adds it if the signs of the two panels differ.
  void apply(const Update& update);

 private:
  // The rows of a source panel from some row on.
  struct Source {
    const double* values;
    int stride;
    int depth;
    double sign;  // Times that of the target.
  };

  [[nodiscard]] double* target_column(int column) const {
    return target_ + static_cast<std::ptrdiff_t>(column) * height_;
  }

  template <int Depth>
  void subtract_thin(Source source, int rows, int columns);
  void subtract_through_buffer(Source source, int rows, int columns);
  void multiply(Source source, int begin, int end, int columns, double keep, double* result,
                int stride) const;

  const Blas* blas_;
  const PanelLayout* layout_;
  double* factor_;
  double* target_ = nullptr;
  int first_column_ = 0;
  int height_ = 0;
  int sign_ = 1;
  std::vector<int> place_;     // For each row of the target, its place there.
  std::vector<int> relative_;  // The same for each row of the update at hand.
  std::vector<double> buffer_;
};

}  // namespace sluice
