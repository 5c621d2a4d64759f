#include "shared_library.hpp"

#ifdef _WIN32
#include <windows.h>

#include <filesystem>
#include <stdexcept>
#include <system_error>

namespace sluice {
namespace {

// Paths are UTF-8 here, and UTF-16 in Windows.
void* open_library(const std::string& path) {
  std::filesystem::path file(std::u8string(path.begin(), path.end()));
  // The flag has the libraries that this one needs looked for beside it.
  HMODULE handle =
      LoadLibraryExW(file.make_preferred().c_str(), nullptr, LOAD_WITH_ALTERED_SEARCH_PATH);
  if (handle == nullptr) {
    const auto code = static_cast<int>(GetLastError());
    throw std::runtime_error(path + ": " + std::system_category().message(code));
  }
  return handle;
}

}  // namespace

SharedLibrary::SharedLibrary(const std::string& path) : handle_(open_library(path)) {}

void* SharedLibrary::find(const char* symbol) const {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(handle_), symbol));
}

std::string SharedLibrary::file_of(const char* symbol) const {
  constexpr DWORD kLongestPath = 32768;
  constexpr DWORD kByAddress =
      GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
  HMODULE owner = nullptr;
  if (GetModuleHandleExW(kByAddress, static_cast<LPCWSTR>(find(symbol)), &owner) == 0) {
    return "";
  }
  std::wstring name(kLongestPath, L'\0');
  name.resize(GetModuleFileNameW(owner, name.data(), kLongestPath));
  const std::u8string text = std::filesystem::path(name).u8string();
  return {text.begin(), text.end()};
}

}  // namespace sluice
#endif
