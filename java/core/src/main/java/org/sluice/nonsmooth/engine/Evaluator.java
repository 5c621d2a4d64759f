package org.sluice.nonsmooth.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Sum;
import org.sluice.kernel.Session;

/** Evaluates the objective. The same number of threads gives the same bits. */
public final class Evaluator {
  /** A sum that takes less time than this is not worth waking a thread for. */
  private static final long BRIEF_NANOS = 60_000;

  /** A sum that takes longer may be stopped midway, but for the first, which any result needs. */
  private static final long LONG_NANOS = 50_000_000;

  private static final int TASKS_PER_THREAD = 4;

  private final Terms terms;
  private final Session session;
  private final int dimension;
  private final List<Slate> slates = new ArrayList<>();
  private long evaluations;
  private long lastNanos = Long.MAX_VALUE;

  Evaluator(Terms terms, Session session, int dimension) {
    this.terms = terms;
    this.session = session;
    this.dimension = dimension;
  }

  public int count() {
    return terms.count();
  }

  public SparseVector linear() {
    return terms.linear();
  }

  public long evaluations() {
    return evaluations;
  }

  /** Returns how many parts a sample has if the terms are put into at most so many groups. */
  public int parts(int groups) {
    int own = Math.min(groups, count());
    return own > 1 && linear().size() > 0 ? own + 1 : own;
  }

  /**
   * Takes over the point. Each part is a group of consecutive terms, and the linear function is a
   * part of its own unless there is only one.
   */
  public Sample evaluate(double[] point, int groups) {
    evaluations++;
    prepare(point);
    boolean whole = parts(groups) == 1;
    int own = Math.min(count(), whole ? session.workers.threads() : groups);
    var sample = new Sample("the objective", evaluations, point, whole ? own : parts(groups));
    evaluateGroups(sample, own);
    if (!whole && sample.values.length > own) {
      sample.values[own] = linear().dot(point);
      sample.slopes[own] = linear();
      sample.payloads[own] = SparseVector.ZERO;
    }
    sample = whole ? merged(sample) : sample;
    var sum = new Sum();
    for (double value : sample.values) {
      sum.add(value);
    }
    sample.value = sum.value();
    return sample;
  }

  private void evaluateGroups(Sample sample, int groups) {
    int tasks = Math.min(groups, TASKS_PER_THREAD * session.workers.threads());
    while (slates.size() < tasks) {
      slates.add(new Slate(dimension));
    }
    IntConsumer body =
        task -> {
          Slate slate = slates.get(task);
          slate.slope.clear();
          slate.payload.clear();
          int end = share(groups, task + 1, tasks);
          for (int group = share(groups, task, tasks); group < end; group++) {
            int first = share(count(), group, groups);
            sample.set(
                group,
                sum(first, share(count(), group + 1, groups), 1, sample.point, slate),
                slate);
          }
        };
    long start = System.nanoTime();
    if (tasks == 1 || lastNanos < BRIEF_NANOS) {
      IntStream.range(0, tasks).forEach(body);
    } else {
      session.workers.run(tasks, body);
    }
    lastNanos = System.nanoTime() - start;
  }

  private Sample merged(Sample parts) {
    if (parts.values.length == 1 && linear().size() == 0) {
      return parts;
    }
    Slate slate = slates.get(0);
    slate.slope.add(1, linear());
    double value = linear().dot(parts.point);
    for (int part = 0; part < parts.values.length; part++) {
      value += parts.values[part];
      slate.slope.add(1, parts.slopes[part]);
      slate.payload.add(1, parts.payloads[part]);
    }
    var whole = new Sample(parts.subject, parts.number, parts.point, 1);
    whole.set(0, value, slate);
    return whole;
  }

  /**
   * Adds the terms {@code first + i stride} to a slate, at a point of its own. It counts as no
   * evaluation.
   */
  public void evaluateEvery(int stride, int first, double[] point, Slate slate) {
    prepare(point);
    sum(first, count(), stride, point, slate);
  }

  private void prepare(double[] point) {
    try {
      terms.prepare(point);
    } catch (RuntimeException thrown) {
      throw Fault.of(thrown, "prepare", evaluations, point);
    }
  }

  private double sum(int first, int end, int stride, double[] point, Slate slate) {
    if (first + stride >= end) {
      return term(first, point, slate);
    }
    var sum = new Sum();
    for (int term = first; term < end; term += stride) {
      sum.add(term(term, point, slate));
    }
    return sum.value();
  }

  private double term(int term, double[] point, Slate slate) {
    if (evaluations > 1 && lastNanos > LONG_NANOS) {
      session.driver.poll();
    }
    try {
      return Fault.requireValue(terms.evaluate(term, point, slate));
    } catch (RuntimeException thrown) {
      throw Fault.of(thrown, terms.name(term), evaluations, point);
    }
  }

  private static int share(int total, int piece, int pieces) {
    return total == pieces ? piece : (int) ((long) total * piece / pieces);
  }
}
