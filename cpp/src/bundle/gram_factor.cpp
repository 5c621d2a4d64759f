#include "bundle/gram_factor.hpp"

#include <algorithm>
#include <cmath>

namespace sluice::bundle {

// An odd number of cache lines, so that a column does not fall into a few cache sets.
void GramFactor::grow() {
  const int stride = ((stride_ + stride_ / 2) / 8 | 1) * 8 + 16;
  for (AlignedDoubles* matrix : {&factor_, &gram_}) {
    AlignedDoubles wider(static_cast<std::size_t>(stride) * stride);
    for (std::ptrdiff_t i = 0; i < order(); ++i) {
      std::copy_n(matrix->begin() + i * stride_, order(), wider.begin() + i * stride);
    }
    matrix->swap(wider);
  }
  stride_ = stride;
  work_.resize(stride);
}

void GramFactor::append(std::span<double> products, double ridge) {
  const int last = order();
  if (last == stride_) {
    grow();
  }
  slot_.push_back(last);
  ridge_.push_back(ridge);
  for (int j = 0; j <= last; ++j) {
    gram(last)[slot_[j]] = gram(slot_[j])[last] = products[j];
  }
  extend(products);
}

// Sets the last column of the leading part of R. No exact pivot is below the ridge.
void GramFactor::extend(std::span<double> products) {
  const int last = static_cast<int>(products.size()) - 1;
  forward(products.data(), last);
  for (int i = 0; i < last; ++i) {
    row(i)[last] = products[i];
  }
  const double pivot = products[last] - loops_.dot(products.data(), products.data(), last);
  row(last)[last] = std::sqrt(std::max(0.0, pivot) + ridge_[last]);
}

// The column's row comes back as an update of the triangle below it.
void GramFactor::remove(int column) {
  const int last = order() - 1;
  std::copy(row(column) + column + 1, row(column) + last + 1, work_.begin() + column);
  for (int i = 0; i < last; ++i) {
    const double* source = row(i < column ? i : i + 1);
    const int first = std::max(i, column);
    std::copy(source + first + 1, source + last + 1, row(i) + first);
  }
  const int hole = slot_[column];
  if (hole != last) {
    std::copy_n(gram(last), last + 1, gram(hole));
    for (int slot = 0; slot < last; ++slot) {
      gram(slot)[hole] = gram(slot)[last];
    }
    *std::ranges::find(slot_, last) = hole;
  }
  slot_.erase(slot_.begin() + column);
  ridge_.erase(ridge_.begin() + column);
  rotate_in(work_.data(), column);
}

void GramFactor::change_gram(std::span<const double> x, double sign) {
  for (int j = 0; j < order(); ++j) {
    work_[slot_[j]] = x[j];
  }
  for (int slot = 0; slot < order(); ++slot) {
    if (work_[slot] != 0) {
      loops_.add(gram(slot), sign * work_[slot], work_.data(), order());
    }
  }
}

void GramFactor::refactorize(const Context& context) {
  for (int i = 0; i < order(); ++i) {
    context.poll();
    double* target = row(i);
    for (int j = i; j < order(); ++j) {
      target[j] = gram(slot_[i])[slot_[j]];
    }
    for (int above = 0; above < i; ++above) {
      if (row(above)[i] != 0) {
        loops_.add(target + i, -row(above)[i], row(above) + i, order() - i);
      }
    }
    target[i] = std::sqrt(std::max(0.0, target[i]) + ridge_[i]);
    const double inverse = 1 / target[i];
    std::for_each(target + i + 1, target + order(), [=](double& entry) { entry *= inverse; });
  }
}

void GramFactor::rotate_in(double* x, int first) {
  for (int i = first; i < order(); ++i) {
    if (x[i] != 0) {
      double* r = row(i);
      const double pivot = std::sqrt(r[i] * r[i] + x[i] * x[i]);
      loops_.rotate(r + i + 1, x + i + 1, r[i] / pivot, x[i] / pivot, order() - i - 1);
      r[i] = pivot;
    }
  }
}

// The rotations of Saunders, "Large-scale linear programming using the Cholesky factorization".
bool GramFactor::downdate(std::span<double> x) {
  forward(x.data(), order());
  double left = 1 - loops_.dot(x.data(), x.data(), order());
  if (!(left > kRidge / 4)) {
    return false;
  }
  std::fill_n(work_.begin(), order(), 0);
  for (int i = order() - 1; i >= 0; --i) {
    if (x[i] != 0) {
      const double next = left + x[i] * x[i];
      loops_.rotate(&work_[i], row(i) + i, std::sqrt(left / next), x[i] / std::sqrt(next),
                    order() - i);
      left = next;
    }
  }
  return true;
}

// Zeros cost nothing, and a cut that has just entered has nothing else before it.
void GramFactor::forward(double* x, int size) const {
  for (int i = 0; i < size; ++i) {
    if (x[i] != 0) {
      x[i] /= row(i)[i];
      loops_.add(x + i + 1, -x[i], row(i) + i + 1, size - i - 1);
    }
  }
}

void GramFactor::solve(std::span<double> x) const {
  forward(x.data(), order());
  for (int i = order() - 1; i >= 0; --i) {
    x[i] = (x[i] - loops_.dot(row(i) + i + 1, x.data() + i + 1, order() - i - 1)) / row(i)[i];
  }
}

}  // namespace sluice::bundle
