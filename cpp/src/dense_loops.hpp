// Short loops over contiguous doubles, at the machine's width.
#pragma once

namespace sluice {

struct DenseLoops {
  double (*dot)(const double* x, const double* y, int size);
  // y += factor x.
  void (*add)(double* y, double factor, const double* x, int size);
  // (x, y) = (cosine x + sine y, cosine y - sine x).
  void (*rotate)(double* x, double* y, double cosine, double sine, int size);
};

const DenseLoops& dense_loops();

}  // namespace sluice
