#include "sluice/context.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <chrono>
#include <limits>
#include <stdexcept>
#include <thread>
#include <vector>

namespace sluice {
namespace {

// Returns once `count` tasks are here at the same time, so each is on a thread of its own.
void meet(std::atomic<int>& arrived, int count) {
  ++arrived;
  while (arrived < count) {
    std::this_thread::yield();
  }
}

bool denormals_survive() {
  const volatile double smallest_normal = std::numeric_limits<double>::min();
  const volatile double half = smallest_normal / 2;
  return half != 0;
}

TEST(Context, RunsEveryTaskOnceInRegionAfterRegion) {
  for (const int threads : {1, 2, 5}) {
    Context context(threads);
    for (int region = 0; region < 3000; ++region) {
      const int tasks = region % 17;
      std::vector<int> runs(tasks);
      context.parallel_for(tasks, [&](int task, int) { ++runs[task]; });
      ASSERT_EQ(runs, std::vector<int>(tasks, 1));
    }
  }
}

TEST(Context, GivesEachThreadItsOwnWorkerNumberAndWakesSleepers) {
  Context context(3);
  for (int round = 0; round < 3; ++round) {
    std::atomic<int> arrived{0};
    std::vector<std::thread::id> threads(3);
    context.parallel_for(3, [&](int, int worker) {
      threads.at(worker) = std::this_thread::get_id();
      meet(arrived, 3);
    });
    EXPECT_EQ(threads[0], std::this_thread::get_id());
    EXPECT_NE(threads[1], std::thread::id());
    EXPECT_NE(threads[2], std::thread::id());
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
}

TEST(Context, PassesAWorkersExceptionToTheCallerAndStaysUsable) {
  Context context(2);
  std::atomic<int> arrived{0};
  const auto fail_on_the_other_thread = [&](int, int worker) {
    meet(arrived, 2);
    if (worker == 1) {
      throw std::domain_error("from a worker");
    }
  };
  EXPECT_THROW(context.parallel_for(2, fail_on_the_other_thread), std::domain_error);

  std::atomic<int> sum{0};
  context.parallel_for(100, [&](int task, int) { sum += task; });
  EXPECT_EQ(sum, 4950);
}

TEST(Context, RunsANestedRegionInOrderOnTheSameWorker) {
  Context context(2);
  std::atomic<int> arrived{0};
  context.parallel_for(2, [&](int, int outer_worker) {
    meet(arrived, 2);
    std::vector<int> order;
    context.parallel_for(3, [&](int task, int worker) {
      EXPECT_EQ(worker, outer_worker);
      order.push_back(task);
    });
    EXPECT_EQ(order, (std::vector{0, 1, 2}));
  });
}

TEST(Context, FlushesDenormalsOnlyInsideRegions) {
  Context context(2);
  std::atomic<int> arrived{0};
  context.parallel_for(2, [&](int, int) {
    meet(arrived, 2);
    EXPECT_FALSE(denormals_survive());
  });
  EXPECT_TRUE(denormals_survive());
  EXPECT_THROW(context.parallel_for(1, [](int, int) { throw Cancelled(); }), Cancelled);
  EXPECT_TRUE(denormals_survive());
}

TEST(Context, PollThrowsBetweenCancelAndResume) {
  Context context(1);
  EXPECT_NO_THROW(context.poll());
  context.cancel();
  EXPECT_THROW(context.poll(), Cancelled);
  context.resume();
  EXPECT_NO_THROW(context.poll());
}

TEST(Context, NeedsAThread) { EXPECT_THROW(Context(0), std::invalid_argument); }

}  // namespace
}  // namespace sluice
