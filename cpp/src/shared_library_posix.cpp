#include "shared_library.hpp"

#ifndef _WIN32
#include <dlfcn.h>

#include <stdexcept>

#ifdef __linux__
#include <sched.h>
#endif

namespace sluice {
namespace {

#ifdef __linux__
// While it loads, OpenBLAS starts a spinning thread for each further processor that the loading
// thread may run on. Showing it one processor prevents that, and unlike setting
// OPENBLAS_NUM_THREADS it is safe in a process that already has threads.
class OneProcessor {
 public:
  OneProcessor() {
    const int processor = sched_getcpu();
    if (processor >= 0 && sched_getaffinity(0, sizeof(allowed_), &allowed_) == 0) {
      cpu_set_t one{};
      CPU_SET(processor, &one);
      narrowed_ = sched_setaffinity(0, sizeof(one), &one) == 0;
    }
  }
  ~OneProcessor() {
    if (narrowed_) {
      sched_setaffinity(0, sizeof(allowed_), &allowed_);
    }
  }
  OneProcessor(const OneProcessor&) = delete;
  OneProcessor& operator=(const OneProcessor&) = delete;

 private:
  cpu_set_t allowed_{};
  bool narrowed_ = false;
};
#endif

void* open_library(const std::string& path) {
#ifdef __linux__
  const OneProcessor one_processor;
#endif
  void* handle = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
  if (handle == nullptr) {
    throw std::runtime_error(dlerror());
  }
  return handle;
}

}  // namespace

SharedLibrary::SharedLibrary(const std::string& path) : handle_(open_library(path)) {}

void* SharedLibrary::find(const char* symbol) const { return dlsym(handle_, symbol); }

std::string SharedLibrary::file_of(const char* symbol) const {
  Dl_info info{};
  return dladdr(find(symbol), &info) != 0 ? info.dli_fname : "";
}

}  // namespace sluice
#endif
