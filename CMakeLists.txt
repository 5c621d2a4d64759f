# The C++ kernels, their tests and benchmarks, and the JNI library. Maven runs this build through
# cmake/build.cmake; docs/building.md shows how to use it directly.
cmake_minimum_required(VERSION 3.20)
set(CMAKE_OSX_DEPLOYMENT_TARGET 13.0 CACHE STRING "The oldest macOS to run on")
project(sluice LANGUAGES CXX)

set(SLUICE_BLAS_LIBRARY "" CACHE FILEPATH
    "The BLAS that tests and benchmarks load; by default, the OpenBLAS that Maven unpacks")
set(SLUICE_GTEST_SOURCES "$ENV{SLUICE_GTEST_SOURCES}" CACHE PATH
    "GoogleTest's sources, where no library fits the compiler")
set(SLUICE_SANITIZERS "" CACHE STRING "For example address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_MSVC_RUNTIME_LIBRARY MultiThreaded)  # A user needs no Visual C++ runtime.

# No -march: wider instructions are chosen at run time, and contraction gives those paths FMA.
if(MSVC)
  # The two warnings are of narrowing and of signs: sizes are checked once, where they enter.
  add_compile_options(/W3 /wd4244 /wd4267 /permissive- /utf-8 /bigobj /EHsc)
else()
  add_compile_options(-Wall -Wextra -ffp-contract=fast)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # These are notes on how older compilers passed arguments, and no C++ call leaves our library.
  add_compile_options(-Wno-psabi)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # libstdc++ 12's stable_sort calls a function that it deprecates, and Clang blames the caller.
  add_compile_options(-Wno-deprecated-declarations)
endif()
if(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
endif()
if(MINGW)
  # GCC aligns no stack beyond 16 bytes on Windows, yet spills wide vectors as if it did.
  add_compile_options(-Wa,-muse-unaligned-vector-move)
  add_link_options(-static)
endif()
if(SLUICE_SANITIZERS)
  add_compile_options(-fsanitize=${SLUICE_SANITIZERS} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  if(SLUICE_SANITIZERS MATCHES address)
    # It sees any access through such a pointer, and these checks double the time to compile.
    add_compile_options(-fno-sanitize=null,object-size,pointer-overflow)
  endif()
  add_link_options(-fsanitize=${SLUICE_SANITIZERS})
endif()

find_package(Threads REQUIRED)
file(GLOB_RECURSE kernel_sources CONFIGURE_DEPENDS cpp/src/*.cpp)
add_library(sluice_kernels STATIC ${kernel_sources})
target_include_directories(sluice_kernels PUBLIC cpp/include cpp/src)
target_link_libraries(sluice_kernels PUBLIC Threads::Threads ${CMAKE_DL_LIBS})

if(SLUICE_JNI_DIRECTORY)
  include(cmake/jni.cmake)
endif()

if(NOT SLUICE_BLAS_LIBRARY)
  set(SLUICE_BLAS_LIBRARY "${PROJECT_SOURCE_DIR}/bindings/target/openblas/libopenblas")
  if(APPLE)
    string(APPEND SLUICE_BLAS_LIBRARY ".0.dylib")
  elseif(WIN32)
    string(APPEND SLUICE_BLAS_LIBRARY ".dll")
  else()
    string(APPEND SLUICE_BLAS_LIBRARY ".so.0")
  endif()
endif()

function(sluice_add_suite name directory framework)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${directory}/*.cpp)
  add_executable(${name} EXCLUDE_FROM_ALL ${sources})
  target_compile_definitions(${name} PRIVATE "SLUICE_BLAS_LIBRARY=\"${SLUICE_BLAS_LIBRARY}\"")
  target_include_directories(${name} PRIVATE cpp/test)
  target_link_libraries(${name} PRIVATE sluice_kernels ${framework})
endfunction()

if(SLUICE_GTEST_SOURCES)
  add_subdirectory(${SLUICE_GTEST_SOURCES} googletest EXCLUDE_FROM_ALL)
  target_compile_options(gtest PRIVATE -w)
else()
  find_package(GTest QUIET)
endif()
if(TARGET GTest::gtest)
  sluice_add_suite(sluice_tests cpp/test GTest::gtest)
  target_precompile_headers(sluice_tests PRIVATE <gtest/gtest.h> <random> <ranges>)
  foreach(fault WRONG INCOMPLETE)
    add_library(${fault}_blas MODULE EXCLUDE_FROM_ALL cpp/fakes/faulty_blas.cpp)
    target_compile_definitions(${fault}_blas PRIVATE SLUICE_${fault})
    add_dependencies(sluice_tests ${fault}_blas)
    target_compile_definitions(sluice_tests PRIVATE
                               "SLUICE_${fault}_BLAS=\"$<TARGET_FILE:${fault}_blas>\"")
  endforeach()
  if(NOT MSVC)
    # The tests' own code takes longer to optimize than to run.
    target_compile_options(sluice_tests PRIVATE -O1)
  endif()
  add_custom_target(check COMMAND sluice_tests --gtest_brief=1 USES_TERMINAL)
else()
  add_custom_target(check VERBATIM COMMAND ${CMAKE_COMMAND} -E echo
                    "GoogleTest was not found, so the C++ tests are skipped.")
endif()

find_path(CHOLMOD_HEADERS suitesparse/cholmod.h)
find_library(CHOLMOD_LIBRARY cholmod)
if(CHOLMOD_HEADERS AND CHOLMOD_LIBRARY)
  sluice_add_suite(sluice_beside_cholmod bench/cholmod ${CHOLMOD_LIBRARY})
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND)
  sluice_add_suite(sluice_benchmarks bench/native benchmark::benchmark)
else()
  message(STATUS "Google Benchmark was not found, so there is no native benchmark suite.")
endif()
