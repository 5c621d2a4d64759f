#pragma once

#include <memory>
#include <vector>

#include "sluice/context.hpp"

namespace sluice::paths {

// Scratch space for each worker of a context, made by that worker when it first needs it.
template <class Scratch>
class PerWorker {
 public:
  explicit PerWorker(const Context& context) : all_(context.threads()) {}

  template <class... Arguments>
  Scratch& get(int worker, const Arguments&... arguments) {
    if (!all_[worker]) {
      all_[worker] = std::make_unique<Scratch>(arguments...);
    }
    return *all_[worker];
  }

  // Visits those that have been made.
  template <class Visit>
  void for_each(Visit visit) {
    for (const auto& scratch : all_) {
      if (scratch) {
        visit(*scratch);
      }
    }
  }

 private:
  std::vector<std::unique_ptr<Scratch>> all_;
};

}  // namespace sluice::paths
