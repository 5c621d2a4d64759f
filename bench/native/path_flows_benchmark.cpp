// The moves of a traffic assignment, on a 40 by 40 grid with 20,000 pairs near its equilibrium.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <random>
#include <vector>

#include "rates.hpp"
#include "test_trips.hpp"
#include "traffic/choices.hpp"

namespace sluice {
namespace {

struct Workload {
  Context context{1};
  test::Congestion grid{context, 1, 40, 200, 100};
  std::vector<double> gradient;

  Workload() {
    for (int round = 0; round < 8; ++round) {
      grid.round();
    }
    gradient = grid.gradient();
  }
};

void traffic_survey_and_extend(benchmark::State& state) {
  Workload work;
  for ([[maybe_unused]] auto iteration : state) {
    work.grid.paths.survey(work.gradient);
    work.grid.paths.extend(0);
  }
}

void traffic_sweep(benchmark::State& state) {
  Workload work;
  for ([[maybe_unused]] auto iteration : state) {
    work.grid.paths.propose_sweep(work.gradient, work.grid.curvature, work.grid.change);
  }
}

void traffic_fifty_conjugate_gradients(benchmark::State& state) {
  Workload work;
  for ([[maybe_unused]] auto iteration : state) {
    work.grid.paths.aim(work.gradient, work.grid.curvature, {50, 0, false, 0.1});
  }
}

// The two products of each conjugate gradient step, on random choices of known size.
void traffic_products(benchmark::State& state) {
  constexpr int kArcs = 6000;
  constexpr int kDetours = 20'000;
  constexpr int kVariants = 40'000;
  std::mt19937 random(1);
  const auto draw = [&](std::size_t count, int limit) {
    std::vector<int> numbers(count);
    std::ranges::generate(numbers, [&] { return static_cast<int>(random() % limit); });
    return numbers;
  };
  traffic::Choices choices;
  while (choices.detours.size() < kDetours) {
    const int left = 2 + static_cast<int>(random() % 12);
    std::vector<int> code = draw(2 + 2 * static_cast<std::size_t>(left), kArcs);
    code[0] = 0;
    code[1] = left;
    choices.detours.enter(code);
  }
  while (choices.variants.size() < kVariants) {
    choices.variants.enter(draw(1 + random() % 3, kDetours));
  }
  std::vector<double> length(kArcs);
  std::ranges::generate(length, [&] { return std::uniform_real_distribution()(random); });
  std::vector<double> flow(kArcs);
  traffic::Stages stages;
  for ([[maybe_unused]] auto iteration : state) {
    choices.gather(length, stages);
    choices.scatter(stages, flow);
  }
  // From the cache: each entry is an index and a read on the way in, and an index and a write on
  // the way out. A detour's first two items are no entries.
  const int entries =
      choices.detours.start(kDetours) - 2 * kDetours + choices.variants.start(kVariants);
  report_bytes(state, (4 + 8 + 4 + 16.0) * entries);
}

BENCHMARK(traffic_products)->Unit(benchmark::kMillisecond);
BENCHMARK(traffic_survey_and_extend)->Unit(benchmark::kMillisecond);
BENCHMARK(traffic_sweep)->Unit(benchmark::kMillisecond);
BENCHMARK(traffic_fifty_conjugate_gradients)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sluice
