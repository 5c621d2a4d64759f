#include "sluice/context.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "processor.hpp"

namespace sluice {
namespace {

// Waking a sleeper costs about as much as a short region, so a thread spins through the gap
// between two regions. It gives up soon, because Java's threads want the same cores.
constexpr std::chrono::microseconds kSpinTime{50};

// Where threads wait for a condition on sequentially consistent atomics.
class Signal {
 public:
  template <class Condition>
  void await(Condition holds) {
    const auto deadline = std::chrono::steady_clock::now() + kSpinTime;
    while (!holds()) {
      if (std::chrono::steady_clock::now() > deadline) {
        std::unique_lock lock(mutex_);
        ++sleepers_;
        changed_.wait(lock, holds);
        --sleepers_;
        return;
      }
      relax_processor();
    }
  }

  // Call after making the condition true.
  void notify() {
    if (sleepers_ > 0) {
      // A sleeper that has seen the condition false holds the mutex until it really waits.
      { const std::lock_guard lock(mutex_); }
      changed_.notify_all();
    }
  }

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::atomic<int> sleepers_{0};
};

// The context whose tasks this thread is running, and as which worker.
struct Seat {
  const Context* context = nullptr;
  int worker = 0;
};
thread_local Seat current_seat;

class Seated {
 public:
  explicit Seated(Seat seat) : previous_(std::exchange(current_seat, seat)) {}
  ~Seated() { current_seat = previous_; }
  Seated(const Seated&) = delete;
  Seated& operator=(const Seated&) = delete;

 private:
  Seat previous_;
  FlushDenormals flush_;
};

}  // namespace

// A region ends when its tasks have, not when every worker has seen it, so a worker that is slow
// to wake delays nothing. A worker reads region_ only while it holds an unfinished task, which is
// what keeps the caller from replacing it.
class Context::Pool {
 public:
  explicit Pool(const Context& context) : context_(context) {}
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;

  ~Pool() {
    stopping_ = true;
    work_.notify();
    for (std::thread& worker : workers_) {
      worker.join();
    }
  }

  void run(const Region& region) {
    start_workers(std::min(context_.threads(), region.tasks) - 1);
    region_ = region;
    failed_.store(false, std::memory_order_relaxed);
    unfinished_.store(region.tasks, std::memory_order_relaxed);
    unclaimed_ = region.tasks;
    work_.notify();
    run_tasks(0);
    done_.await([this] { return unfinished_ == 0; });
    if (failure_) {
      std::rethrow_exception(std::exchange(failure_, nullptr));
    }
  }

 private:
  void start_workers(int count) {
    while (std::ssize(workers_) < count) {
      const int worker = static_cast<int>(workers_.size()) + 1;
      workers_.emplace_back([this, worker] { serve(worker); });
    }
  }

  void serve(int worker) {
    const Seated seated({&context_, worker});
    while (!stopping_) {
      run_tasks(worker);
      work_.await([this] { return unclaimed_ > 0 || stopping_; });
    }
  }

  void run_tasks(int worker) {
    int left = unclaimed_;
    while (left > 0) {
      if (unclaimed_.compare_exchange_weak(left, left - 1)) {
        run_task(region_.tasks - left, worker);
        if (--unfinished_ == 0) {
          done_.notify();
        }
        left = unclaimed_;
      }
    }
  }

  void run_task(int task, int worker) {
    if (failed_.load(std::memory_order_relaxed)) {
      return;
    }
    try {
      region_.invoke(region_.closure, task, worker);
    } catch (...) {
      if (!failed_.exchange(true)) {
        failure_ = std::current_exception();
      }
    }
  }

  const Context& context_;
  std::vector<std::thread> workers_;
  Region region_{};
  std::exception_ptr failure_;
  std::atomic<int> unclaimed_{0};
  std::atomic<int> unfinished_{0};
  std::atomic<bool> failed_{false};
  std::atomic<bool> stopping_{false};
  Signal work_;
  Signal done_;
};

Context::Context(int threads, const Blas& blas)
    : threads_(threads), blas_(blas), pool_(std::make_unique<Pool>(*this)) {
  if (threads < 1) {
    throw std::invalid_argument("threads is " + std::to_string(threads) +
                                ", but must be at least 1");
  }
}

Context::~Context() = default;

void Context::run(const Region& region) {
  const bool nested = current_seat.context == this;
  const int worker = nested ? current_seat.worker : 0;
  const Seated seated({this, worker});
  if (nested || threads_ == 1 || region.tasks <= 1) {
    for (int task = 0; task < region.tasks; ++task) {
      region.invoke(region.closure, task, worker);
    }
  } else {
    pool_->run(region);
  }
}

}  // namespace sluice
