// A data matrix's passes over arrays that JNI lends without a copy. No exception may be thrown into
// Java meanwhile, so each call tells whether it succeeded.
#pragma once

#include <cstddef>
#include <exception>
#include <span>

#include "sluice/data_matrix.hpp"

namespace sluice::jni {

class LentMatrix : public DataMatrix {
 public:
  LentMatrix(Context& context, int rows, std::span<const int> start, std::span<const int> index)
      : DataMatrix(context, rows, start, index), rows_(rows), columns_(start.size() - 1) {}

  bool try_times(const double* value, const double* x, double* result) {
    return succeeds([&] { times(value, {x, columns_}, {result, rows_}); });
  }

  bool try_transpose_times(const double* value, const double* y, double* result) {
    return succeeds([&] { transpose_times(value, {y, rows_}, {result, columns_}); });
  }

  bool try_squares(const double* value, double* result) {
    return succeeds([&] { squares(value, {result, columns_}); });
  }

  bool try_select(const double* value, const int* columns, std::size_t count, const double* weights,
                  double* diagonal) {
    return succeeds([&] { select(value, {columns, count}, {weights, rows_}, {diagonal, count}); });
  }

 private:
  template <class Call>
  static bool succeeds(Call call) {
    try {
      call();
      return true;
    } catch (const std::exception&) {
      return false;
    }
  }

  std::size_t rows_;
  std::size_t columns_;
};

}  // namespace sluice::jni
