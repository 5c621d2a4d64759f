// Which vector instructions the kernels may use on this machine.
#pragma once

#include <string_view>

namespace sluice {

// avx2 includes FMA; avx512 means F, DQ, BW and VL.
enum class VectorLevel { baseline, neon, avx2, avx512 };

// The best level that the processor and the operating system support.
VectorLevel detected_vector_level();

// The level to dispatch on: the detected one, lowered by the environment variable
// SLUICE_VECTOR_LEVEL, which is read once. Throws std::invalid_argument if it names no level.
VectorLevel vector_level();

// The best level of a machine at `detected` that is not above the one named `ceiling`.
// An empty name sets no ceiling.
VectorLevel lower_vector_level(VectorLevel detected, std::string_view ceiling);

// "baseline", "neon", "avx2" or "avx512".
const char* vector_level_name(VectorLevel level);

}  // namespace sluice
