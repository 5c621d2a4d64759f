// The two things that the thread pool needs from the instruction set.
#pragma once

#include <cstdint>

#if defined(__x86_64__) || defined(_M_X64)
#include <emmintrin.h>
#endif

namespace sluice {

#if defined(__x86_64__) || defined(_M_X64)

using FloatControl = unsigned int;
inline constexpr FloatControl kFlushDenormalBits = 0x8040;  // MXCSR.FTZ and MXCSR.DAZ

inline FloatControl float_control() { return _mm_getcsr(); }
inline void set_float_control(FloatControl control) { _mm_setcsr(control); }
inline void relax_processor() { _mm_pause(); }

#elif defined(__aarch64__)

using FloatControl = std::uint64_t;
inline constexpr FloatControl kFlushDenormalBits = FloatControl{1} << 24;  // FPCR.FZ

inline FloatControl float_control() {
  FloatControl control = 0;
  __asm__ volatile("mrs %0, fpcr" : "=r"(control));
  return control;
}
inline void set_float_control(FloatControl control) {
  __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
}
inline void relax_processor() { __asm__ volatile("yield"); }

#else
#error "Sluice's native kernels support x86-64 and ARM64."
#endif

// Treats denormals as zero on this thread while it lives. Late in an interior-point solve they are
// common, mean nothing, and can cost a hundred cycles each. Java requires them back afterwards.
class FlushDenormals {
 public:
  FlushDenormals() : saved_(float_control()) { set_float_control(saved_ | kFlushDenormalBits); }
  ~FlushDenormals() { set_float_control(saved_); }
  FlushDenormals(const FlushDenormals&) = delete;
  FlushDenormals& operator=(const FlushDenormals&) = delete;

 private:
  FloatControl saved_;
};

}  // namespace sluice
