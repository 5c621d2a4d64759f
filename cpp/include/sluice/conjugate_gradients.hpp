// Preconditioned conjugate gradients for any pair of operators.
#pragma once

#include <numeric>
#include <span>
#include <vector>

namespace sluice {

// Improves `x` toward the solution of A x = b, where `residual` comes in and goes out as b - A x.
// multiply(in, out) applies A, and precondition(in, out) an approximation of its inverse. Returns
// the number of steps, which end when done(residual) holds, at `max_steps`, or when an operator
// shows that it is not positive definite.
template <class Multiply, class Precondition, class Done>
int conjugate_gradients(Multiply multiply, Precondition precondition, Done done, int max_steps,
                        std::span<double> x, std::span<double> residual) {
  std::vector<double> direction(x.size());
  std::vector<double> image(x.size());
  double last_energy = 0;
  int steps = 0;
  for (; steps < max_steps && !done(residual); ++steps) {
    precondition(residual, image);
    const double energy = std::inner_product(image.begin(), image.end(), residual.begin(), 0.0);
    const double momentum = steps == 0 ? 0 : energy / last_energy;
    for (std::size_t i = 0; i < x.size(); ++i) {
      direction[i] = image[i] + momentum * direction[i];
    }
    multiply(direction, image);
    const double curvature = std::inner_product(image.begin(), image.end(), direction.begin(), 0.0);
    if (!(energy > 0 && curvature > 0)) {
      break;
    }
    const double step_length = energy / curvature;
    for (std::size_t i = 0; i < x.size(); ++i) {
      x[i] += step_length * direction[i];
      residual[i] -= step_length * image[i];
    }
    last_energy = energy;
  }
  return steps;
}

}  // namespace sluice
