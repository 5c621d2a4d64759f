#include "panel_schedule.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sluice {
namespace {

// Work is counted in flops of BLAS 3. Moving an entry, and setting up an update, cost this many.
constexpr double kWorkPerEntry = 40;
constexpr double kWorkPerUpdate = 2000;

// Some tens of microseconds: less is not worth handing to another thread.
constexpr double kLeastTaskWork = 2e6;

// So many subtrees that the error in their estimated work evens out.
constexpr double kSubtreesPerThread = 8;

struct Task {
  PanelRange panels;
  double work;
  double earliest_start = 0;
};

double panel_work(const PanelLayout& layout, int index) {
  const Panel& panel = layout.panels[index];
  double work = kWorkPerUpdate + static_cast<double>(panel.size()) * (panel.width + kWorkPerEntry);
  for (const auto [source, begin, end] : layout.updates(index)) {
    const double entries = (end - begin) * (layout.panels[source].height - 0.5 * (begin + end));
    work += kWorkPerUpdate + entries * (2 * layout.panels[source].width + kWorkPerEntry);
  }
  return work;
}

std::vector<Task> cut_into_tasks(const PanelLayout& layout, int threads) {
  std::vector<double> own(layout.count());
  std::vector<double> subtree(layout.count(), 0);
  for (int panel = 0; panel < layout.count(); ++panel) {
    own[panel] = panel_work(layout, panel);
    subtree[panel] += own[panel];
    if (layout.parent[panel] >= 0) {
      subtree[layout.parent[panel]] += subtree[panel];
    }
  }
  const double limit =
      std::accumulate(own.begin(), own.end(), 0.0) / (kSubtreesPerThread * threads);

  std::vector<Task> tasks;
  Task next{.panels = {0, 0}, .work = 0};
  for (int panel = 0; panel < layout.count(); ++panel) {
    next.panels.end = panel + 1;
    next.work += own[panel];
    if (layout.parent[panel] >= 0 && subtree[layout.parent[panel]] <= limit) {
      continue;
    }
    if (!tasks.empty() && tasks.back().work + next.work <= kLeastTaskWork) {
      tasks.back().panels.end = next.panels.end;
      tasks.back().work += next.work;
    } else {
      tasks.push_back(next);
    }
    next = {.panels = {panel + 1, panel + 1}, .work = 0};
  }
  return tasks;
}

// When each task could start, given threads without number.
void find_earliest_starts(const PanelLayout& layout, std::vector<Task>& tasks) {
  std::vector<double> children_done(layout.count(), 0);
  for (Task& task : tasks) {
    const auto [begin, end] = task.panels;
    task.earliest_start =
        *std::max_element(children_done.begin() + begin, children_done.begin() + end);
    for (int panel = begin; panel < end; ++panel) {
      if (const int parent = layout.parent[panel]; parent >= end) {
        children_done[parent] = std::max(children_done[parent], task.earliest_start + task.work);
      }
    }
  }
}

}  // namespace

std::vector<PanelRange> schedule_panels(const PanelLayout& layout, int threads) {
  if (threads == 1) {
    return {{0, layout.count()}};
  }
  std::vector<Task> tasks = cut_into_tasks(layout, threads);
  find_earliest_starts(layout, tasks);
  // This interleaves the branches of the tree, and puts the largest subtrees first.
  std::ranges::stable_sort(
      tasks, {}, [](const Task& task) { return std::pair(task.earliest_start, -task.work); });
  std::vector<PanelRange> ranges(tasks.size());
  std::ranges::transform(tasks, ranges.begin(), &Task::panels);
  return ranges;
}

}  // namespace sluice
