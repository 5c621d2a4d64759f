#include "sluice/blas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <utility>
#include <vector>

#include "shared_library.hpp"

namespace sluice::blas {
namespace {

// Fortran's convention, which every BLAS exports: all arguments by address, then the length of
// each character argument.
using Flag = const char*;
using Size = const int*;
using In = const double*;
using Out = double*;
using Length = std::size_t;

struct Table {
  void (*gemm)(Flag, Flag, Size, Size, Size, In, In, Size, In, Size, In, Out, Size, Length, Length);
  void (*syrk)(Flag, Flag, Size, Size, In, In, Size, In, Out, Size, Length, Length);
  void (*trsm)(Flag, Flag, Flag, Flag, Size, Size, In, In, Size, Out, Size, Length, Length, Length,
               Length);
  void (*gemv)(Flag, Size, Size, In, In, Size, In, Size, In, Out, Size, Length);
  void (*trsv)(Flag, Flag, Flag, Size, In, Size, Out, Size, Length, Length, Length);
  void (*potrf)(Flag, Size, Out, Size, int*, Length);
  void (*syevd)(Flag, Flag, Size, Out, Size, Out, Out, Size, int*, Size, int*, Length, Length);
  void (*gesdd)(Flag, Size, Size, Out, Size, Out, Out, Size, Out, Size, Out, Size, int*, int*,
                Length);
  std::string file;
};
Table table{};

constexpr int kUnitStride = 1;

Flag flag(Op op) { return op == Op::none ? "N" : "T"; }
Flag flag(Side side) { return side == Side::left ? "L" : "R"; }

Table resolve(const std::string& path) {
  const SharedLibrary library(path);
  const auto bind = [&]<class Routine>(Routine*& routine, const char* name) {
    routine = reinterpret_cast<Routine*>(library.find(name));
    if (routine == nullptr) {
      throw std::runtime_error(path + " has no routine " + name);
    }
  };
  Table resolved{};
  bind(resolved.gemm, "dgemm_");
  bind(resolved.syrk, "dsyrk_");
  bind(resolved.trsm, "dtrsm_");
  bind(resolved.gemv, "dgemv_");
  bind(resolved.trsv, "dtrsv_");
  bind(resolved.potrf, "dpotrf_");
  bind(resolved.syevd, "dsyevd_");
  bind(resolved.gesdd, "dgesdd_");
  resolved.file = library.file_of("dgemm_");
  if (void* set_threads = library.find("openblas_set_num_threads")) {
    reinterpret_cast<void (*)(int)>(set_threads)(1);
  }
  return resolved;
}

// Calls each routine now, so that one that cannot link or compute fails here and not mid-solve.
// With L = [2 0; 1 4], every step of BLAS is exact.
bool routines_work() {
  using Matrix = std::array<double, 4>;
  using Vector = std::array<double, 2>;
  const Matrix l{2, 1, 0, 4};
  const Vector ones{1, 1};

  Matrix factor{};
  syrk(Op::none, 2, 2, 1, l.data(), 2, 0, factor.data(), 2);
  const int failed_pivot = potrf(2, factor.data(), 2);

  Matrix product{};
  gemm(Op::none, Op::transpose, 2, 2, 2, 1, l.data(), 2, l.data(), 2, 0, product.data(), 2);
  trsm(Side::right, Op::transpose, 2, 2, 1, l.data(), 2, product.data(), 2);

  Vector x{};
  gemv(Op::none, 2, 2, 1, l.data(), 2, ones.data(), 0, x.data());
  trsv(Op::none, 2, l.data(), 2, x.data());

  Matrix symmetric{2, 1, 1, 2};
  Matrix copy = symmetric;
  Matrix left{};
  Matrix right{};
  Vector eigenvalues{};
  Vector singular{};
  syevd(2, symmetric.data(), eigenvalues.data());
  gesdd(2, 2, copy.data(), singular.data(), left.data(), right.data());

  return failed_pivot == 0 && factor == l && product == l && x == ones &&
         std::abs(eigenvalues[1] - 3) + std::abs(singular[0] - 3) < 1e-12;
}

// Calls routine(work, its size, status) twice: to ask for the size, and to compute.
template <class Routine>
void with_workspace(Routine routine) {
  double wanted = 0;
  int size = -1;
  int status = 0;
  routine(&wanted, &size, &status);
  if (!(wanted > 0 && wanted <= std::numeric_limits<int>::max())) {
    throw std::invalid_argument("the matrix is too large for LAPACK");
  }
  size = static_cast<int>(wanted);
  std::vector<double> work(size);
  routine(work.data(), &size, &status);
  if (status != 0) {
    throw std::runtime_error("a decomposition of LAPACK did not converge");
  }
}

}  // namespace

void load(const std::string& path) {
  Table previous = std::exchange(table, resolve(path));
  if (!routines_work()) {
    table = std::move(previous);
    throw std::runtime_error(path + " gives wrong results on a 2 by 2 test");
  }
}

std::string library_file() { return table.file; }

// BLAS rejects a leading dimension of 0 even for an empty matrix, and prints when it does.

void gemm(Op op_a, Op op_b, int m, int n, int k, double alpha, const double* a, int lda,
          const double* b, int ldb, double beta, double* c, int ldc) {
  if (m > 0 && n > 0) {
    lda = std::max(lda, 1);
    ldb = std::max(ldb, 1);
    table.gemm(flag(op_a), flag(op_b), &m, &n, &k, &alpha, a, &lda, b, &ldb, &beta, c, &ldc, 1, 1);
  }
}

void syrk(Op op, int n, int k, double alpha, const double* a, int lda, double beta, double* c,
          int ldc) {
  if (n > 0) {
    lda = std::max(lda, 1);
    table.syrk("L", flag(op), &n, &k, &alpha, a, &lda, &beta, c, &ldc, 1, 1);
  }
}

void trsm(Side side, Op op, int m, int n, double alpha, const double* l, int ldl, double* b,
          int ldb) {
  if (m > 0 && n > 0) {
    table.trsm(flag(side), "L", flag(op), "N", &m, &n, &alpha, l, &ldl, b, &ldb, 1, 1, 1, 1);
  }
}

void gemv(Op op, int m, int n, double alpha, const double* a, int lda, const double* x, double beta,
          double* y) {
  if (m > 0 && n > 0) {
    table.gemv(flag(op), &m, &n, &alpha, a, &lda, x, &kUnitStride, &beta, y, &kUnitStride, 1);
  }
}

void trsv(Op op, int n, const double* l, int ldl, double* x) {
  if (n > 0) {
    table.trsv("L", flag(op), "N", &n, l, &ldl, x, &kUnitStride, 1, 1, 1);
  }
}

int potrf(int n, double* a, int lda) {
  int failed_pivot = 0;
  if (n > 0) {
    table.potrf("L", &n, a, &lda, &failed_pivot, 1);
  }
  return failed_pivot;
}

void syevd(int n, double* a, double* values) {
  if (n > 0) {
    const int count = 3 + 5 * n;
    std::vector<int> integers(count);
    with_workspace([&](double* work, const int* size, int* status) {
      table.syevd("V", "L", &n, a, &n, values, work, size, integers.data(), &count, status, 1, 1);
    });
  }
}

void gesdd(int m, int n, double* a, double* values, double* u, double* v_transposed) {
  const int rank = std::min(m, n);
  if (rank > 0) {
    std::vector<int> integers(std::size_t{8} * rank);
    with_workspace([&](double* work, const int* size, int* status) {
      table.gesdd("S", &m, &n, a, &m, values, u, &m, v_transposed, &rank, work, size,
                  integers.data(), status, 1);
    });
  }
}

}  // namespace sluice::blas
