#include "dense_loops.hpp"

#include "lanes/pack.hpp"
#include "sluice/simd.hpp"

namespace sluice {
namespace {

template <VectorLevel Level>
double dot(const double* x, const double* y, int size) {
  double sum = 0;
  lanes::with_level(Level, [&]<int Width>(lanes::Constant<Width>) {
    using Wide = lanes::Pack<Width, 4>;
    using Narrow = lanes::Pack<Width>;
    Wide wide{};
    int i = 0;
    for (; i + Wide::kSize <= size; i += Wide::kSize) {
      wide = wide + Wide::load(x + i, 0) * Wide::load(y + i, 0);
    }
    Narrow narrow{(wide.parts[0] + wide.parts[1]) + (wide.parts[2] + wide.parts[3])};
    for (; i + Width <= size; i += Width) {
      narrow = narrow + Narrow::load(x + i, 0) * Narrow::load(y + i, 0);
    }
    double total = narrow.sum();
    for (; i < size; ++i) {
      total += x[i] * y[i];
    }
    sum = total;
  });
  return sum;
}

template <VectorLevel Level>
void add(double* y, double factor, const double* x, int size) {
  lanes::with_level(Level, [=](auto /*width*/) {
    for (int i = 0; i < size; ++i) {
      y[i] += factor * x[i];
    }
  });
}

template <VectorLevel Level>
void rotate(double* x, double* y, double cosine, double sine, int size) {
  lanes::with_level(Level, [=](auto /*width*/) {
    for (int i = 0; i < size; ++i) {
      const double first = x[i];
      const double second = y[i];
      x[i] = cosine * first + sine * second;
      y[i] = cosine * second - sine * first;
    }
  });
}

template <VectorLevel Level>
constexpr DenseLoops kLoops{dot<Level>, add<Level>, rotate<Level>};

}  // namespace

const DenseLoops& dense_loops() {
  switch (vector_level()) {
    case VectorLevel::avx512:
      return kLoops<VectorLevel::avx512>;
    case VectorLevel::avx2:
      return kLoops<VectorLevel::avx2>;
    default:
      return kLoops<VectorLevel::baseline>;
  }
}

}  // namespace sluice
