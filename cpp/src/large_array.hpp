#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <span>
#include <type_traits>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace sluice {

// Uninitialized values that start on a cache line, and lie on huge pages where the system grants
// them. With small pages, the first touch of a factor can take as long as computing it.
template <class T>
class LargeArray {
  static_assert(std::is_trivial_v<T>);

 public:
  LargeArray() = default;

  explicit LargeArray(std::size_t size)
      : size_(size), values_(static_cast<T*>(::operator new(size * sizeof(T), kLine))) {
#ifdef __linux__
    constexpr std::size_t kHugePage = std::size_t{2} << 20U;
    void* start = values_.get();
    std::size_t bytes = size * sizeof(T);
    if (std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
      madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);  // Only a hint.
    }
#endif
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] T* data() const { return values_.get(); }
  [[nodiscard]] std::span<T> span() const { return {data(), size_}; }
  T& operator[](std::size_t index) const { return data()[index]; }

 private:
  static constexpr std::align_val_t kLine{64};

  struct Release {
    void operator()(T* values) const { ::operator delete(values, kLine); }
  };

  std::size_t size_ = 0;
  std::unique_ptr<T, Release> values_;
};

}  // namespace sluice
