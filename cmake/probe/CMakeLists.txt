# Configures only where the kernels can be built. Where it does not, Maven builds pure Java.
cmake_minimum_required(VERSION 3.20)
project(probe LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
include(CheckCXXSourceCompiles)
check_cxx_source_compiles([[
  #include <memory>
  #include <ranges>
  #include <span>
  #if !defined(__x86_64__) && !defined(_M_X64) && !defined(__aarch64__)
  #error
  #endif
  int main() {
    const auto array = std::make_unique_for_overwrite<int[]>(1);
    return (std::span<int>(array.get(), 1) | std::views::reverse).empty();
  }]] SLUICE_CAN_BUILD)
if(NOT SLUICE_CAN_BUILD)
  message(FATAL_ERROR "The compiler lacks parts of C++20, or is not for x86-64 or ARM64.")
endif()
