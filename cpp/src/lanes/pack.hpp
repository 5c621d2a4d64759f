// Short vectors of doubles, and the run-time choice of the instructions that work on them.
//
// Kernels are written once, on Pack<Width>. `with_lanes` inlines the whole kernel into a function
// that is compiled for one vector level, so no file needs compiler flags of its own, and no inline
// function that other code shares can come to hold an instruction that the machine lacks.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <type_traits>

#include "sluice/simd.hpp"

// MSVC has no vector types, and gets plain arrays at the baseline level. SLUICE_PORTABLE has other
// compilers take that way too, to test it.
#if defined(__GNUC__) && !defined(SLUICE_PORTABLE)
#define SLUICE_VECTOR_TYPES 1
#else
#define SLUICE_VECTOR_TYPES 0
#endif

namespace sluice::lanes {

template <int Value>
using Constant = std::integral_constant<int, Value>;

#if SLUICE_VECTOR_TYPES
// Packs never cross a call that is not inlined, so their calling convention doesn't matter.
#pragma GCC diagnostic ignored "-Wpsabi"
#define SLUICE_UNROLL _Pragma("GCC unroll 8")

template <int Width>
struct Register {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops a dependent attribute from an alias.
  typedef double Type __attribute__((vector_size(Width * sizeof(double))));
};
#else
#define SLUICE_UNROLL

template <int Width>
struct Register {
  struct Type : std::array<double, Width> {
    template <class Operation>
    Type with(const Type& other, Operation operation) const {
      Type result;
      for (int lane = 0; lane < Width; ++lane) {
        result[lane] = operation((*this)[lane], other[lane]);
      }
      return result;
    }
    Type operator+(const Type& b) const {
      return with(b, [](auto x, auto y) { return x + y; });
    }
    Type operator-(const Type& b) const {
      return with(b, [](auto x, auto y) { return x - y; });
    }
    Type operator*(const Type& b) const {
      return with(b, [](auto x, auto y) { return x * y; });
    }
    Type operator/(const Type& b) const {
      return with(b, [](auto x, auto y) { return x / y; });
    }
    Type operator*(double b) const {
      return with(*this, [b](auto x, auto) { return x * b; });
    }
    friend Type operator-(double a, const Type& b) {
      return b.with(b, [a](auto x, auto) { return a - x; });
    }
  };
};
#endif

template <>
struct Register<1> {
  using Type = double;
};

// `Count` registers of `Width` doubles, with arithmetic lane by lane. Pack{} is zero.
template <int Width, int Count = 1>
struct Pack {
  static constexpr std::ptrdiff_t kSize = std::ptrdiff_t{Width} * Count;
  using Part = typename Register<Width>::Type;

  Part parts[Count];  // NOLINT(modernize-avoid-c-arrays): std::array would drop the attribute.

  // The pack at `index` in an array of packs.
  static Pack load(const double* packs, std::ptrdiff_t index) {
    return generate([&](int part) {
      Part value;
      std::memcpy(&value, packs + index * kSize + std::ptrdiff_t{part} * Width, sizeof(Part));
      return value;
    });
  }

  static Pack filled(double value) {
    // Subtracting zeros compiles to a broadcast, where filling an array would go through memory.
    return generate([&](int /*part*/) { return value - Part{}; });
  }

  void store(double* packs, std::ptrdiff_t index) const {
    SLUICE_UNROLL
    for (int part = 0; part < Count; ++part) {
      const Part value = parts[part];
      std::memcpy(packs + index * kSize + std::ptrdiff_t{part} * Width, &value, sizeof(Part));
    }
  }

  [[nodiscard]] std::array<double, kSize> lanes() const {
    std::array<double, kSize> values;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    store(values.data(), 0);
    return values;
  }

  // Adds by halves, which takes log2(kSize) vector additions.
  [[nodiscard]] double sum() const {
    if constexpr (kSize == 1) {
      return parts[0];
    } else {
      using Half = Pack<kSize / 2>;
      const auto values = lanes();
      return (Half::load(values.data(), 0) + Half::load(values.data(), 1)).sum();
    }
  }

  friend Pack operator+(const Pack& a, const Pack& b) {
    return generate([&](int part) { return a.parts[part] + b.parts[part]; });
  }
  friend Pack operator-(const Pack& a, const Pack& b) {
    return generate([&](int part) { return a.parts[part] - b.parts[part]; });
  }
  friend Pack operator*(const Pack& a, const Pack& b) {
    return generate([&](int part) { return a.parts[part] * b.parts[part]; });
  }
  friend Pack operator/(const Pack& a, const Pack& b) {
    return generate([&](int part) { return a.parts[part] / b.parts[part]; });
  }
  friend Pack operator*(const Pack& a, double b) {
    return generate([&](int part) { return a.parts[part] * b; });
  }

  // In each lane: a < b ? then : otherwise.
  friend Pack where_less(const Pack& a, const Pack& b, const Pack& then, const Pack& otherwise) {
    return generate([&](int part) {
#if SLUICE_VECTOR_TYPES
      return a.parts[part] < b.parts[part] ? then.parts[part] : otherwise.parts[part];
#else
      if constexpr (Width == 1) {
        return a.parts[part] < b.parts[part] ? then.parts[part] : otherwise.parts[part];
      } else {
        Part chosen = otherwise.parts[part];
        for (int lane = 0; lane < Width; ++lane) {
          chosen[lane] =
              a.parts[part][lane] < b.parts[part][lane] ? then.parts[part][lane] : chosen[lane];
        }
        return chosen;
      }
#endif
    });
  }
  friend Pack min(const Pack& a, const Pack& b) { return where_less(a, b, a, b); }
  friend Pack max(const Pack& a, const Pack& b) { return where_less(b, a, a, b); }

 private:
  template <class MakePart>
  static Pack generate(MakePart make_part) {
    Pack pack;  // NOLINT(cppcoreguidelines-pro-type-member-init): every part is set below.
    SLUICE_UNROLL
    for (int part = 0; part < Count; ++part) {
      pack.parts[part] = make_part(part);
    }
    return pack;
  }
};

// Calls body(Constant<value>{}) for a value from 1 to Most.
template <int Most, class Body>
void with_constant(int value, Body&& body) {
  if constexpr (Most == 1) {
    body(Constant<1>{});
  } else if (value == Most) {
    body(Constant<Most>{});
  } else {
    with_constant<Most - 1>(value, body);
  }
}

namespace detail {

template <int Most, class Body>
void with_power_of_two(int value, Body& body) {
  if constexpr (Most == 1) {
    body(Constant<1>{});
  } else if (value == Most) {
    body(Constant<Most>{});
  } else {
    with_power_of_two<Most / 2>(value, body);
  }
}

#if SLUICE_VECTOR_TYPES
#define SLUICE_FLATTEN [[gnu::flatten]]
#else
#define SLUICE_FLATTEN
#endif

template <class Body>
SLUICE_FLATTEN void run_baseline(Body& body) {
  body(Constant<2>{});
}

#if SLUICE_VECTOR_TYPES && defined(__x86_64__)
template <class Body>
[[gnu::target("avx2,fma"), gnu::flatten]] void run_avx2(Body& body) {
  body(Constant<4>{});
}

template <class Body>
[[gnu::target("avx512f,avx512dq,avx512bw,avx512vl,fma"), gnu::flatten]] void run_avx512(
    Body& body) {
  body(Constant<8>{});
}
#endif

}  // namespace detail

// Calls body(Constant<doubles in a register>{}), compiled for a level that the machine has.
template <class Body>
void with_level([[maybe_unused]] VectorLevel level, Body&& body) {
#if SLUICE_VECTOR_TYPES && defined(__x86_64__)
  if (level == VectorLevel::avx512) {
    detail::run_avx512(body);
    return;
  }
  if (level == VectorLevel::avx2) {
    detail::run_avx2(body);
    return;
  }
#endif
  detail::run_baseline(body);
}

// The same, at this machine's vector level.
template <class Body>
void with_widest_lanes(Body&& body) {
  with_level(vector_level(), body);
}

// Likewise calls body(Constant<width>{}), for a power of two that fits a register.
template <class Body>
void with_lanes(int width, Body&& body) {
  with_widest_lanes([&](auto widest) { detail::with_power_of_two<widest()>(width, body); });
}

}  // namespace sluice::lanes
