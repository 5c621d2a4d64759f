// The loops of proximal maps. Each changes x in place, keeps no state and uses one thread.
//
// Where there are `weights`, entry i takes step * weights[i] as its own step; none stand for ones.
// The caller vouches for all sizes.
#pragma once

#include <span>

#include "sluice/blas.hpp"

namespace sluice::prox {

using Point = std::span<double>;
using Given = std::span<const double>;

double dot(Given x, Given y);
// x = keep x + factor y.
void combine(Point x, double keep, double factor, Given y);
void clip(Point x, Given lower, Given upper);

// The map of l1 |x| + l2 x^2 / 2.
void shrink(Point x, double step, Given weights, double l1, double l2);
// The map of x^2 / (2 width) up to the width, and |x| - width / 2 beyond.
void huber(Point x, double step, Given weights, double width);
// The map of max(0, 1 - x).
void hinge(Point x, double step, Given weights);
// Shortens each run of entries, from start[j] to start[j + 1], by a length.
void shrink_groups(Point x, std::span<const int> start, double threshold);

// The level t at which the sum of max(0, x[i] - t) is the total, or the same for the magnitudes.
double level(Given x, bool of_magnitudes, double total);
// The map of the sum of |x[i + 1] - x[i]|.
void total_variation(Point x, double step);

// Lowers a matrix's singular values toward 0, and returns the sum that is left. It is stored by
// row.
double shrink_singular_values(const Blas& blas, Point x, int rows, int columns, double threshold);
// Takes a square matrix's symmetric part, and removes its negative eigenvalues.
void clip_eigenvalues(const Blas& blas, Point x, int order);

}  // namespace sluice::prox
