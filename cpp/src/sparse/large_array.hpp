#pragma once

#include <cstddef>
#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace sluice {

// Uninitialized doubles, on huge pages where the system grants them. With small pages, the first
// touch of a factor can take as long as computing it.
inline auto allocate_large_array(std::size_t size) {
  auto array = std::make_unique_for_overwrite<double[]>(size);
#ifdef __linux__
  constexpr std::size_t kHugePage = std::size_t{2} << 20U;
  void* start = array.get();
  std::size_t bytes = size * sizeof(double);
  if (std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
    madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);  // Only a hint.
  }
#endif
  return array;
}

}  // namespace sluice
