// The short proximal maps over bare pointers, which is how JNI lends an array without a copy.
#pragma once

#include <cstddef>

#include "sluice/prox.hpp"

namespace sluice::jni {

inline double dot(const double* x, const double* y, std::size_t size) {
  return prox::dot({x, size}, {y, size});
}

inline void combine(double* x, std::size_t size, double keep, double factor, const double* y) {
  prox::combine({x, size}, keep, factor, {y, size});
}

inline void clip(double* x, std::size_t size, const double* lower, const double* upper) {
  prox::clip({x, size}, {lower, size}, {upper, size});
}

inline void shrink(double* x, std::size_t size, double step, const double* weights,
                   std::size_t count, double l1, double l2) {
  prox::shrink({x, size}, step, {weights, count}, l1, l2);
}

inline void huber(double* x, std::size_t size, double step, const double* weights,
                  std::size_t count, double width) {
  prox::huber({x, size}, step, {weights, count}, width);
}

inline void hinge(double* x, std::size_t size, double step, const double* weights,
                  std::size_t count) {
  prox::hinge({x, size}, step, {weights, count});
}

inline void shrink_groups(double* x, std::size_t size, const int* start, std::size_t count,
                          double threshold) {
  prox::shrink_groups({x, size}, {start, count}, threshold);
}

}  // namespace sluice::jni
