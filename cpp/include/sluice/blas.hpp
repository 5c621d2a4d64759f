// The few BLAS and LAPACK routines that the kernels use, on column-major matrices.
//
// They are looked up in one named file rather than linked, because a link lets the system's own
// BLAS stand in unnoticed. Every call is serial, and calls from several threads are safe:
// parallelism comes from Context. Arguments are in BLAS's order, and empty shapes are allowed.
// "Symmetric" and "triangular" always mean the lower triangle with its stored diagonal.
#pragma once

#include <memory>
#include <string>

namespace sluice {

class Blas {
 public:
  // Binds the routines to the library at `path`, and checks each on a tiny problem. Throws
  // std::runtime_error with the cause. The result lasts as long as the process.
  static const Blas& load(const std::string& path);

  // Loads a library that a later one needs, and that the system would not find or would take
  // from elsewhere.
  static void preload(const std::string& path);

  // For programs that load only one. Throws std::logic_error if there is none yet.
  static const Blas& first();

  ~Blas();
  Blas(const Blas&) = delete;
  Blas& operator=(const Blas&) = delete;

  // The file in which the routines were really found.
  [[nodiscard]] const std::string& file() const { return file_; }

  enum class Op : char { none = 'N', transpose = 'T' };
  enum class Side : char { left = 'L', right = 'R' };

  // C = alpha op(A) op(B) + beta C, where C is m by n and op(A) is m by k.
  void gemm(Op op_a, Op op_b, int m, int n, int k, double alpha, const double* a, int lda,
            const double* b, int ldb, double beta, double* c, int ldc) const;

  // C = alpha op(A) op(A)' + beta C, where C is symmetric of order n and op(A) is n by k.
  void syrk(Op op, int n, int k, double alpha, const double* a, int lda, double beta, double* c,
            int ldc) const;

  // B = alpha inv(op(L)) B on the left, or alpha B inv(op(L)) on the right, where B is m by n.
  void trsm(Side side, Op op, int m, int n, double alpha, const double* l, int ldl, double* b,
            int ldb) const;

  // y = alpha op(A) x + beta y, where A is m by n. As in BLAS, an empty A leaves y as it is.
  void gemv(Op op, int m, int n, double alpha, const double* a, int lda, const double* x,
            double beta, double* y) const;

  // x = inv(op(L)) x, where L has order n.
  void trsv(Op op, int n, const double* l, int ldl, double* x) const;

  // A = L L' in place. Returns 0, or the 1-based index of the first pivot that is not positive.
  [[nodiscard]] int potrf(int n, double* a, int lda) const;

  // The next two take finite entries with no gaps between columns, and throw std::runtime_error if
  // their iteration fails.

  // Overwrites a symmetric A with its eigenvectors, by ascending eigenvalue.
  void syevd(int n, double* a, double* values) const;

  // A = U diag(values) V', for the min(m, n) singular values in descending order. It spoils A.
  void gesdd(int m, int n, double* a, double* values, double* u, double* v_transposed) const;

 private:
  struct Routines;
  explicit Blas(const std::string& path);

  std::unique_ptr<const Routines> routines_;
  std::string file_;
};

}  // namespace sluice
