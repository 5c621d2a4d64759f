#pragma once

namespace sluice::traffic {

// A running sum that keeps the rounding error of each addition (Knuth's two-sum).
class ExactSum {
 public:
  void add(double term) {
    const double next = sum_ + term;
    const double part_of_term = next - sum_;
    error_ += (sum_ - (next - part_of_term)) + (term - part_of_term);
    sum_ = next;
  }

  [[nodiscard]] double value() const { return sum_ + error_; }

 private:
  double sum_ = 0;
  double error_ = 0;
};

}  // namespace sluice::traffic
