// The passes of an interior-point step over its variables, in the cache and from memory.
#include <benchmark/benchmark.h>

#include <array>
#include <limits>
#include <random>
#include <vector>

#include "rates.hpp"
#include "sluice/arc_sweeps.hpp"
#include "sluice/bounds.hpp"
#include "test_networks.hpp"

namespace sluice {
namespace {

using Vector = std::vector<double>;

// A step so short that no slack runs out, however often it is taken.
constexpr double kTinyStep = 1e-9;

// Each variable has a lower bound alone, as most arcs do.
struct Barrier {
  std::mt19937 random{1};
  Context context;
  int variables;
  Bounds bounds{context, variables};
  Vector given = test::uniform(random, variables, -1, 1);
  Vector result = Vector(variables);
  std::array<double, Bounds::kParts + 1> primal_loss{};
  std::array<double, Bounds::kParts + 1> dual_loss{};

  explicit Barrier(const benchmark::State& state)
      : context(static_cast<int>(state.range(1))), variables(static_cast<int>(state.range(0))) {
    const Vector positive = test::uniform(random, variables, 1, 2);
    bounds.place(positive, positive, Vector(variables, std::numeric_limits<double>::infinity()),
                 result);
    aim();
    probe();
    blend();
  }

  void products() { benchmark::DoNotOptimize(bounds.products(0.5, 0.5)); }
  void aim() { bounds.aim_at(0.1, 1, given, result); }
  void probe() { bounds.probe(given, primal_loss, dual_loss); }
  void blend() { bounds.blend(given, 0.5, 0.5); }
  void move() { bounds.move(kTinyStep, kTinyStep, result); }
};

// Commodities of 256 nodes and 2,048 arcs, with linear costs and a link for each arc.
struct Flows {
  static constexpr int kArcs = 2048;

  std::mt19937 random{1};
  Context context;
  int variables;
  test::Network network = test::Network(kArcs).add_family(random, variables / kArcs, 256, kArcs);
  ArcSweeps sweeps{context, network.arc_start, network.nodes(), network.links, true};
  Vector scaling = test::uniform(random, variables, 0.1, 2);
  Vector given = test::uniform(random, variables, -1, 1);
  Vector result = Vector(variables);
  Vector y = test::uniform(random, sweeps.rows(), -1, 1);
  Vector rows = Vector(sweeps.rows());

  explicit Flows(const benchmark::State& state)
      : context(static_cast<int>(state.range(1))), variables(static_cast<int>(state.range(0))) {
    sweeps.place(network.tail, network.head, network.link, network.weight, given, {});
  }

  void evaluate() { benchmark::DoNotOptimize(sweeps.evaluate(given, y, rows, result)); }
  void push() { sweeps.push(scaling, given, result, rows); }
  void pull() { sweeps.pull(scaling, y, result, rows); }
};

template <class Work>
void measure(benchmark::State& state, void (Work::*pass)(), double bytes_per_variable) {
  Work work(state);
  for ([[maybe_unused]] auto iteration : state) {
    (work.*pass)();
  }
  report_bytes(state, bytes_per_variable * work.variables);
}

void bounds(benchmark::State& state, void (Barrier::*pass)(), int read, int written) {
  measure(state, pass, 8.0 * (read + 2 * written));
}

// Each sweep also reads an arc's three indices and its weight, and changes the rows, of which there
// is one to eight arcs.
void arc_sweeps(benchmark::State& state, void (Flows::*pass)(), int read, int written) {
  measure(state, pass, 12 + 8 + 2 + 8.0 * (read + 2 * written));
}

void sizes(benchmark::internal::Benchmark* suite) {
  suite->ArgsProduct({{1 << 16, 1 << 22}, {1, 2}})
      ->ArgNames({"variables", "threads"})
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

// The numbers count the arrays by variable that are only read, and those that are written.

// s, z, dx, dz.
BENCHMARK_CAPTURE(bounds, products, &Barrier::products, 4, 0)->Apply(sizes);
// s, z, dx, dz, the reduced cost; the aims, the force.
BENCHMARK_CAPTURE(bounds, aim, &Barrier::aim, 5, 2)->Apply(sizes);
// s, z, dx, dz, the trial's dx; its dz.
BENCHMARK_CAPTURE(bounds, probe, &Barrier::probe, 5, 1)->Apply(sizes);
// The trial's dx and dz; dx, dz.
BENCHMARK_CAPTURE(bounds, blend, &Barrier::blend, 2, 2)->Apply(sizes);
// dx, dz; x, s, z.
BENCHMARK_CAPTURE(bounds, move, &Barrier::move, 2, 3)->Apply(sizes);
// x, the cost; the reduced cost.
BENCHMARK_CAPTURE(arc_sweeps, evaluate, &Flows::evaluate, 2, 1)->Apply(sizes);
// The scaling, the force; dx.
BENCHMARK_CAPTURE(arc_sweeps, push, &Flows::push, 2, 1)->Apply(sizes);
// The scaling; dx.
BENCHMARK_CAPTURE(arc_sweeps, pull, &Flows::pull, 1, 1)->Apply(sizes);

}  // namespace
}  // namespace sluice
