// The thread pool, the BLAS and the cancel flag that the kernels of one solve share.
#pragma once

#include <atomic>
#include <memory>
#include <stdexcept>

#include "sluice/blas.hpp"

namespace sluice {

// Thrown by Context::poll. A kernel that it leaves may be called again or destroyed.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("the kernel was cancelled") {}
};

// One thread at a time runs kernels on a context; any thread may cancel it.
class Context {
 public:
  // `threads` counts the caller. The others start with the first region that can use them.
  explicit Context(int threads, const Blas& blas = Blas::first());
  ~Context();
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  [[nodiscard]] int threads() const { return threads_; }
  [[nodiscard]] const Blas& blas() const { return blas_; }

  // In parallel: for (int task = 0; task < tasks; ++task) body(task, worker);
  //
  // Tasks are claimed in increasing order by whichever thread is free. `worker` is below
  // threads(), is 0 on the caller, and is never shared by two running tasks: index scratch space
  // by it. For reproducible bits, let results depend on `task` alone.
  //
  // The first exception skips the unclaimed tasks and is thrown again here. A nested call runs
  // serially, as the worker that made it. Denormals are flushed to zero while tasks run.
  template <class Body>
  void parallel_for(int tasks, Body&& body) {
    auto call = [&body](int task, int worker) { body(task, worker); };
    run({.tasks = tasks, .closure = &call, .invoke = [](void* closure, int task, int worker) {
           (*static_cast<decltype(call)*>(closure))(task, worker);
         }});
  }

  // Makes poll throw until resume is called.
  void cancel() { cancelled_.store(true, std::memory_order_relaxed); }
  void resume() { cancelled_.store(false, std::memory_order_relaxed); }

  // Costs one load. Long kernels call it often; parallel_for itself does not.
  void poll() const {
    if (cancelled_.load(std::memory_order_relaxed)) {
      throw Cancelled();
    }
  }

 private:
  struct Region {
    int tasks;
    void* closure;
    void (*invoke)(void* closure, int task, int worker);
  };
  class Pool;

  void run(const Region& region);

  int threads_;
  const Blas& blas_;
  std::atomic<bool> cancelled_{false};
  std::unique_ptr<Pool> pool_;
};

}  // namespace sluice
