#include "sluice/blas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <mutex>
#include <stdexcept>
#include <vector>

#include "shared_library.hpp"

namespace sluice {
namespace {

// Fortran's convention, which every BLAS exports: all arguments by address, then the length of
// each character argument.
using Flag = const char*;
using Size = const int*;
using In = const double*;
using Out = double*;
using Length = std::size_t;

using Op = Blas::Op;

constexpr int kUnitStride = 1;

Flag flag(Op op) { return op == Op::none ? "N" : "T"; }
Flag flag(Blas::Side side) { return side == Blas::Side::left ? "L" : "R"; }

using Setting = int (*)(int);

// Keeps MKL on the calling thread, and leaves the application's own use of it as it was.
class Serial {
 public:
  explicit Serial(Setting set_own_threads)
      : set_(set_own_threads), before_(set_ == nullptr ? 0 : set_(1)) {}
  ~Serial() {
    if (set_ != nullptr) {
      set_(before_);
    }
  }
  Serial(const Serial&) = delete;
  Serial& operator=(const Serial&) = delete;

 private:
  Setting set_;
  int before_;
};

template <class Function>
Function find(const SharedLibrary& library, const char* name) {
  return reinterpret_cast<Function>(library.find(name));
}

// MKL chooses its layers at the first call, by the environment unless it was told. Other threading
// layers are not in its jar, and asking for one would end the process.
void configure_mkl(const SharedLibrary& library, const std::string& path) {
  constexpr int kIntegersOf32Bits = 0;  // MKL_INTERFACE_LP64
  constexpr int kIntelThreads = 0;      // MKL_THREADING_INTEL
  constexpr int kSameBitsEachRun = 2;   // MKL_CBWR_AUTO
  const auto set = [&](const char* name, int value) {
    const auto setting = find<Setting>(library, name);
    return setting == nullptr ? value : setting(value);
  };
  if (set("MKL_Set_Interface_Layer", kIntegersOf32Bits) != kIntegersOf32Bits) {
    throw std::runtime_error(path + " is already in use with another interface than LP64");
  }
  set("MKL_Set_Threading_Layer", kIntelThreads);
  set("MKL_CBWR_Set", kSameBitsEachRun);
}

// Calls each routine now, so that one that cannot link or compute fails here and not mid-solve.
// With L = [2 0; 1 4], every step of BLAS is exact.
bool routines_work(const Blas& blas) {
  using Matrix = std::array<double, 4>;
  using Vector = std::array<double, 2>;
  const Matrix l{2, 1, 0, 4};
  const Vector ones{1, 1};

  Matrix factor{};
  blas.syrk(Op::none, 2, 2, 1, l.data(), 2, 0, factor.data(), 2);
  const int failed_pivot = blas.potrf(2, factor.data(), 2);

  Matrix product{};
  blas.gemm(Op::none, Op::transpose, 2, 2, 2, 1, l.data(), 2, l.data(), 2, 0, product.data(), 2);
  blas.trsm(Blas::Side::right, Op::transpose, 2, 2, 1, l.data(), 2, product.data(), 2);

  Vector x{};
  blas.gemv(Op::none, 2, 2, 1, l.data(), 2, ones.data(), 0, x.data());
  blas.trsv(Op::none, 2, l.data(), 2, x.data());

  if (failed_pivot != 0 || factor != l || product != l || x != ones) {
    return false;
  }

  Matrix symmetric{2, 1, 1, 2};
  Matrix copy = symmetric;
  Matrix left{};
  Matrix right{};
  Vector eigenvalues{};
  Vector singular{};
  blas.syevd(2, symmetric.data(), eigenvalues.data());
  blas.gesdd(2, 2, copy.data(), singular.data(), left.data(), right.data());

  return std::abs(eigenvalues[1] - 3) + std::abs(singular[0] - 3) < 1e-12;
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

// Never destroyed: a thread may still compute while the process exits.
struct Registry {
  std::mutex mutex;
  std::vector<std::unique_ptr<const Blas>> loaded;
};
Registry& registry() {
  static auto* const kRegistry = new Registry;
  return *kRegistry;
}

}  // namespace

struct Blas::Routines {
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
  Setting set_own_threads;  // MKL's alone.
};

Blas::Blas(const std::string& path) {
  const SharedLibrary library(path);
  const auto bind = [&]<class Routine>(Routine*& routine, const char* name) {
    routine = find<Routine*>(library, name);
    if (routine == nullptr) {
      throw std::runtime_error(path + " has no routine " + name);
    }
  };
  Routines found{};
  bind(found.gemm, "dgemm_");
  bind(found.syrk, "dsyrk_");
  bind(found.trsm, "dtrsm_");
  bind(found.gemv, "dgemv_");
  bind(found.trsv, "dtrsv_");
  bind(found.potrf, "dpotrf_");
  bind(found.syevd, "dsyevd_");
  bind(found.gesdd, "dgesdd_");
  found.set_own_threads = find<Setting>(library, "MKL_Set_Num_Threads_Local");
  routines_ = std::make_unique<const Routines>(found);
  file_ = library.file_of("dgemm_");
  configure_mkl(library, path);
  if (const auto set_threads = find<void (*)(int)>(library, "openblas_set_num_threads")) {
    set_threads(1);
  }
  if (!routines_work(*this)) {
    throw std::runtime_error(path + " gives wrong results on a 2 by 2 test");
  }
}

Blas::~Blas() = default;

const Blas& Blas::load(const std::string& path) {
  const std::lock_guard lock(registry().mutex);
  return *registry().loaded.emplace_back(std::unique_ptr<const Blas>(new Blas(path)));
}

void Blas::preload(const std::string& path) { const SharedLibrary library(path); }

const Blas& Blas::first() {
  const std::lock_guard lock(registry().mutex);
  if (registry().loaded.empty()) {
    throw std::logic_error("no BLAS has been loaded");
  }
  return *registry().loaded.front();
}

// BLAS rejects a leading dimension of 0 even for an empty matrix, and prints when it does.

void Blas::gemm(Op op_a, Op op_b, int m, int n, int k, double alpha, const double* a, int lda,
                const double* b, int ldb, double beta, double* c, int ldc) const {
  if (m > 0 && n > 0) {
    lda = std::max(lda, 1);
    ldb = std::max(ldb, 1);
    const Serial serial(routines_->set_own_threads);
    routines_->gemm(flag(op_a), flag(op_b), &m, &n, &k, &alpha, a, &lda, b, &ldb, &beta, c, &ldc, 1,
                    1);
  }
}

void Blas::syrk(Op op, int n, int k, double alpha, const double* a, int lda, double beta, double* c,
                int ldc) const {
  if (n > 0) {
    lda = std::max(lda, 1);
    const Serial serial(routines_->set_own_threads);
    routines_->syrk("L", flag(op), &n, &k, &alpha, a, &lda, &beta, c, &ldc, 1, 1);
  }
}

void Blas::trsm(Side side, Op op, int m, int n, double alpha, const double* l, int ldl, double* b,
                int ldb) const {
  if (m > 0 && n > 0) {
    const Serial serial(routines_->set_own_threads);
    routines_->trsm(flag(side), "L", flag(op), "N", &m, &n, &alpha, l, &ldl, b, &ldb, 1, 1, 1, 1);
  }
}

void Blas::gemv(Op op, int m, int n, double alpha, const double* a, int lda, const double* x,
                double beta, double* y) const {
  if (m > 0 && n > 0) {
    const Serial serial(routines_->set_own_threads);
    routines_->gemv(flag(op), &m, &n, &alpha, a, &lda, x, &kUnitStride, &beta, y, &kUnitStride, 1);
  }
}

void Blas::trsv(Op op, int n, const double* l, int ldl, double* x) const {
  if (n > 0) {
    const Serial serial(routines_->set_own_threads);
    routines_->trsv("L", flag(op), "N", &n, l, &ldl, x, &kUnitStride, 1, 1, 1);
  }
}

int Blas::potrf(int n, double* a, int lda) const {
  int failed_pivot = 0;
  if (n > 0) {
    const Serial serial(routines_->set_own_threads);
    routines_->potrf("L", &n, a, &lda, &failed_pivot, 1);
  }
  return failed_pivot;
}

void Blas::syevd(int n, double* a, double* values) const {
  if (n > 0) {
    const int count = 3 + 5 * n;
    std::vector<int> integers(count);
    with_workspace([&](double* work, const int* size, int* status) {
      const Serial serial(routines_->set_own_threads);
      routines_->syevd("V", "L", &n, a, &n, values, work, size, integers.data(), &count, status, 1,
                       1);
    });
  }
}

void Blas::gesdd(int m, int n, double* a, double* values, double* u, double* v_transposed) const {
  const int rank = std::min(m, n);
  if (rank > 0) {
    std::vector<int> integers(std::size_t{8} * rank);
    with_workspace([&](double* work, const int* size, int* status) {
      const Serial serial(routines_->set_own_threads);
      routines_->gesdd("S", &m, &n, a, &m, values, u, &m, v_transposed, &rank, work, size,
                       integers.data(), status, 1);
    });
  }
}

}  // namespace sluice
