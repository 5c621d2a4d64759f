#include "sluice/simd.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace sluice {
namespace {

constexpr std::array kLevels{VectorLevel::baseline, VectorLevel::neon, VectorLevel::avx2,
                             VectorLevel::avx512};

VectorLevel level_named(std::string_view name) {
  for (const VectorLevel level : kLevels) {
    if (name == vector_level_name(level)) {
      return level;
    }
  }
  throw std::invalid_argument("SLUICE_VECTOR_LEVEL is '" + std::string(name) +
                              "', but must be baseline, neon, avx2 or avx512");
}

}  // namespace

VectorLevel detected_vector_level() {
#if !defined(__GNUC__) || defined(SLUICE_PORTABLE)
  return VectorLevel::baseline;  // No wider code was compiled.
#elif defined(__aarch64__)
  return VectorLevel::neon;
#elif defined(__x86_64__)
  // These also ask whether the operating system saves the wide registers.
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
    return VectorLevel::baseline;
  }
  const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
  return avx512 ? VectorLevel::avx512 : VectorLevel::avx2;
#else
  return VectorLevel::baseline;
#endif
}

VectorLevel vector_level() {
  static const VectorLevel level = [] {
    const char* ceiling = std::getenv("SLUICE_VECTOR_LEVEL");
    return lower_vector_level(detected_vector_level(), ceiling == nullptr ? "" : ceiling);
  }();
  return level;
}

VectorLevel lower_vector_level(VectorLevel detected, std::string_view ceiling) {
  if (ceiling.empty()) {
    return detected;
  }
  const VectorLevel level = std::min(detected, level_named(ceiling));
  // Levels are ordered by width, but NEON is not a subset of AVX.
  const bool foreign = level == VectorLevel::neon && detected != VectorLevel::neon;
  return foreign ? VectorLevel::baseline : level;
}

const char* vector_level_name(VectorLevel level) {
  constexpr std::array kNames{"baseline", "neon", "avx2", "avx512"};
  return kNames.at(static_cast<std::size_t>(level));
}

}  // namespace sluice
