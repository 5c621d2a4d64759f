package org.sluice.io.result.traffic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sluice.Progress;
import org.sluice.flow.traffic.TrafficSolution;
import org.sluice.io.result.start.StartInput;
import org.sluice.io.result.start.StartOutput;
import org.sluice.io.table.Rows;

/** How a run went. Nothing can recompute this, so a check compares two copies of it. */
record History(int iterations, List<Step> steps) {
  record Step(int iteration, double seconds, double objective, double lowerBound, double gap) {}

  static History of(TrafficSolution solution) {
    List<Step> steps = new ArrayList<>();
    for (Progress step : solution.history()) {
      double seconds = step.elapsed().toNanos() / 1e9;
      steps.add(
          new Step(step.iterations(), seconds, step.objective(), step.lowerBound(), step.gap()));
    }
    return new History(solution.iterations(), steps);
  }

  static History read(StartInput in) throws IOException {
    int iterations = in.integer();
    List<Step> steps = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      steps.add(new Step(in.integer(), in.number(), in.number(), in.number(), in.number()));
    }
    return new History(iterations, steps);
  }

  void write(StartOutput out) throws IOException {
    out.integer(iterations);
    out.integer(steps.size());
    for (Step step : steps) {
      out.integer(step.iteration);
      out.number(step.seconds);
      out.number(step.objective);
      out.number(step.lowerBound);
      out.number(step.gap);
    }
  }

  void emit(Rows rows) throws IOException {
    for (Step step : steps) {
      rows.name(Integer.toString(step.iteration)).number(step.seconds);
      rows.number(step.objective).number(step.lowerBound).number(step.gap).endRow();
    }
  }
}
