// Opening a shared library by path: the only part of BLAS loading that differs between systems.
#pragma once

#include <string>

namespace sluice {

// The library stays loaded until the process ends, since its routines are kept in a table.
class SharedLibrary {
 public:
  // Throws std::runtime_error with the system's reason.
  explicit SharedLibrary(const std::string& path);

  // Null if the library has no such symbol.
  [[nodiscard]] void* find(const char* symbol) const;

  // The file that holds `symbol`, which may be one of the library's dependencies.
  [[nodiscard]] std::string file_of(const char* symbol) const;

 private:
  void* handle_;
};

}  // namespace sluice
