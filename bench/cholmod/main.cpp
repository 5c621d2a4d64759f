// Times our analysis and factorization of a Matrix Market file, or CHOLMOD's with its defaults.
// Prints the median seconds, the factor's nonzeros, and the largest error of a solve.
#include <suitesparse/cholmod.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <exception>
#include <fstream>
#include <iostream>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "sluice/blas.hpp"
#include "sluice/sparse_cholesky.hpp"
#include "test_blas.hpp"

namespace {

using Clock = std::chrono::steady_clock;

constexpr int kRepeats = 5;

// One triangle, and the right-hand side whose solution is all ones.
struct Matrix {
  int order = 0;
  std::vector<int> rows;
  std::vector<int> columns;
  std::vector<double> values;
  std::vector<double> sums;
};

struct Run {
  double seconds;
  double nonzeros;
  double error;
};

Matrix read(const std::string& file) {
  std::ifstream in(file);
  std::string header;
  std::getline(in, header);
  Matrix a;
  int entries = 0;
  in >> a.order >> a.order >> entries;
  a.sums.resize(a.order);
  int row = 0;
  int column = 0;
  for (double value = 0; in >> row >> column >> value;) {
    a.rows.push_back(row - 1);
    a.columns.push_back(column - 1);
    a.values.push_back(value);
    a.sums.at(row - 1) += value;
    a.sums.at(column - 1) += row == column ? 0 : value;
  }
  if (entries == 0 || std::ssize(a.values) != entries) {
    throw std::runtime_error(file + " does not hold a matrix");
  }
  return a;
}

double since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

double error_of(std::span<const double> x) {
  const auto [least, most] = std::ranges::minmax(x);
  return std::max(1 - least, most - 1);
}

Run run_ours(const Matrix& a, int threads) {
  const auto start = Clock::now();
  sluice::Context context(threads);
  sluice::SparseCholesky cholesky(context, a.order, a.rows, a.columns, sluice::Ordering::automatic);
  cholesky.factorize(a.values, 0);
  const double seconds = since(start);
  std::vector<double> x = a.sums;
  cholesky.solve(x);
  return {seconds, static_cast<double>(cholesky.nonzeros()), error_of(x)};
}

Run run_cholmod(const Matrix& a) {
  cholmod_common common;
  cholmod_start(&common);
  cholmod_triplet* entries =
      cholmod_allocate_triplet(a.order, a.order, a.values.size(), -1, CHOLMOD_REAL, &common);
  std::ranges::copy(a.rows, static_cast<int*>(entries->i));
  std::ranges::copy(a.columns, static_cast<int*>(entries->j));
  std::ranges::copy(a.values, static_cast<double*>(entries->x));
  entries->nnz = a.values.size();
  cholmod_sparse* matrix = cholmod_triplet_to_sparse(entries, 0, &common);
  const auto start = Clock::now();
  cholmod_factor* factor = cholmod_analyze(matrix, &common);
  cholmod_factorize(matrix, factor, &common);
  const double seconds = since(start);
  cholmod_dense* b = cholmod_zeros(a.order, 1, CHOLMOD_REAL, &common);
  std::ranges::copy(a.sums, static_cast<double*>(b->x));
  cholmod_dense* x = cholmod_solve(CHOLMOD_A, factor, b, &common);
  const Run run{seconds, common.lnz, error_of({static_cast<double*>(x->x), a.sums.size()})};
  cholmod_free_dense(&x, &common);
  cholmod_free_dense(&b, &common);
  cholmod_free_factor(&factor, &common);
  cholmod_free_sparse(&matrix, &common);
  cholmod_free_triplet(&entries, &common);
  cholmod_finish(&common);
  return run;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() != 2) {
      throw std::runtime_error("usage: sluice_beside_cholmod FILE cholmod|THREADS");
    }
    const Matrix a = read(arguments[0]);
    const bool is_ours = arguments[1] != "cholmod";
    if (is_ours) {
      sluice::load_test_blas();
    }
    std::vector<Run> runs(kRepeats);
    std::ranges::generate(
        runs, [&] { return is_ours ? run_ours(a, std::stoi(arguments[1])) : run_cholmod(a); });
    std::ranges::sort(runs, {}, &Run::seconds);
    const Run median = runs[kRepeats / 2];
    std::cout << median.seconds << ' ' << median.nonzeros << ' ' << median.error << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
