// A matrix A of data, dense or in compressed columns.
//
// Beyond its products, it serves a quadratic model over some *selected* columns S, whose Hessian is
// H = S' D S for a diagonal D of row weights. Vectors of the model go by the selection's order.
#pragma once

#include <memory>
#include <span>

#include "sluice/context.hpp"

namespace sluice {

// The caller vouches for the arguments' sizes and indices. The context must outlive this.
class DataMatrix {
 public:
  // With no `index`, all entries are stored. Its values stay with the caller, who lends the
  // same ones to each call that takes them.
  DataMatrix(Context& context, int rows, std::span<const int> start, std::span<const int> index);
  ~DataMatrix();
  DataMatrix(const DataMatrix&) = delete;
  DataMatrix& operator=(const DataMatrix&) = delete;

  // Takes time only for the entries of x that are not 0.
  void times(const double* value, std::span<const double> x, std::span<double> result);
  void transpose_times(const double* value, std::span<const double> y, std::span<double> result);
  // Writes each column's sum of squares.
  void squares(const double* value, std::span<double> result);

  // Copies the columns, unless they are those of the last call, and writes the diagonal of H.
  void select(const double* value, std::span<const int> columns,
              std::span<const double> row_weights, std::span<double> diagonal);

  // Minimizes the model plus penalty[j] (l1 |x[j]| + l2 x[j]^2 / 2) along each column in turn,
  // until no slope, over the root of its diagonal, passes the tolerance. S' dual is the model's
  // gradient. Returns the sweeps that it took, or more than the most if they were too few.
  int sweep(std::span<double> x, std::span<double> dual, std::span<const double> penalty, double l1,
            double l2, double tolerance, int most_sweeps);

  // Forms H, which the next two need.
  void form_gram();
  void gram_times(std::span<const double> x, std::span<double> result);
  // Solves with the rows and columns of H that `face` lists, plus a diagonal.
  void solve_face(std::span<const int> face, std::span<const double> diagonal,
                  std::span<double> rhs);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace sluice
