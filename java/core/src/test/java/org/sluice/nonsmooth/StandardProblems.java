package org.sluice.nonsmooth;

import static org.sluice.nonsmooth.TestFunction.linear;
import static org.sluice.nonsmooth.TestFunction.max;
import static org.sluice.nonsmooth.TestFunction.penalized;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sluice.internal.Vectors;
import org.sluice.kernel.reference.TwoMetricProjection;

/**
 * Convex problems from the collections of Lukšan and Vlček, and of Haarala, Miettinen and Mäkelä.
 */
public final class StandardProblems {
  private StandardProblems() {}

  /** Returns {@code constant + a x + b y + square (x^2 + y^2)}. */
  private static Oracle round(double constant, double a, double b, double square) {
    return (x, g) -> {
      g[0] = a + 2 * square * x[0];
      g[1] = b + 2 * square * x[1];
      return constant + a * x[0] + b * x[1] + square * Vectors.dot(x, x);
    };
  }

  private static Oracle greatest(Oracle... pieces) {
    return max(pieces.length, i -> pieces[i]);
  }

  /** The variable with this number has the fourth power. */
  private static Oracle charalambousBandler(int steep) {
    return greatest(
        (x, g) -> {
          g[steep] = 4 * x[steep] * x[steep] * x[steep];
          g[1 - steep] = 2 * x[1 - steep];
          return x[steep] * g[steep] / 4 + x[1 - steep] * x[1 - steep];
        },
        round(8, -4, -4, 1),
        (x, g) -> {
          g[1] = 2 * Math.exp(x[1] - x[0]);
          g[0] = -g[1];
          return g[1];
        });
  }

  private static final Oracle LQ = penalized(linear(0, -1, -1), 1, round(-1, 0, 0, 1));

  public static List<TestFunction> small() {
    return List.of(
        new TestFunction("CB2", charalambousBandler(1), 1.9522245, 1, -0.1),
        new TestFunction("CB3", charalambousBandler(0), 2, 2, 2),
        new TestFunction(
            "DEM", greatest(linear(0, 5, 1), linear(0, -5, 1), round(0, 0, 4, 1)), -3, 1, 1),
        new TestFunction(
            "QL",
            penalized(round(0, 0, 0, 1), 10, greatest(linear(4, -4, -1), linear(6, -1, -2))),
            7.2,
            -1,
            5),
        new TestFunction("LQ", LQ, -Math.sqrt(2), -0.5, -0.5),
        new TestFunction(
            "Mifflin1", penalized(linear(0, -1, 0), 20, round(-1, 0, 0, 1)), -1, 0.8, 0.6));
  }

  private static double[] vector(int n, IntToDoubleFunction entry) {
    return IntStream.range(0, n).mapToDouble(entry).toArray();
  }

  private static int greatestAt(int n, IntToDoubleFunction value) {
    return TwoMetricProjection.largest(vector(n, value), 0, n);
  }

  public static TestFunction goffin() {
    Oracle f =
        (x, g) -> {
          int i = greatestAt(50, j -> x[j]);
          Arrays.fill(g, -1);
          g[i] += 50;
          return Vectors.dot(g, x);
        };
    return new TestFunction("Goffin", f, 0, vector(50, i -> i - 24.5));
  }

  public static TestFunction maxQ(int n) {
    Oracle f =
        (x, g) -> {
          int i = greatestAt(n, j -> Math.abs(x[j]));
          g[i] = 2 * x[i];
          return x[i] * x[i];
        };
    return new TestFunction("MaxQ " + n, f, 0, vector(n, i -> i < n / 2 ? i + 1 : -i - 1));
  }

  public static TestFunction mxHilb(int n) {
    double[][] rows = new double[n][];
    Arrays.setAll(rows, i -> vector(n, j -> 1.0 / (i + j + 1)));
    Oracle f =
        (x, g) -> {
          double[] row = rows[greatestAt(n, i -> Math.abs(Vectors.dot(rows[i], x)))];
          Vectors.add(g, Math.signum(Vectors.dot(row, x)), row);
          return Vectors.dot(g, x);
        };
    return new TestFunction("MxHilb " + n, f, 0, vector(n, i -> 1));
  }

  public static Components lqChain(int n) {
    return chain(LQ, n);
  }

  public static Components cb3Chain(int n) {
    return chain(charalambousBandler(0), n);
  }

  private static Components chain(Oracle link, int n) {
    return new Components() {
      @Override
      public int count() {
        return n - 1;
      }

      @Override
      public double evaluate(int i, double[] x, Entries subgradient) {
        double[] g = new double[2];
        double value = link.evaluate(new double[] {x[i], x[i + 1]}, g);
        subgradient.add(i, g[0]);
        subgradient.add(i + 1, g[1]);
        return value;
      }
    };
  }

  public static Oracle whole(Components sum) {
    return (x, g) -> {
      double value = 0;
      for (int i = 0; i < sum.count(); i++) {
        value += sum.evaluate(i, x, (j, entry) -> g[j] += entry);
      }
      return value;
    };
  }

  public static TestFunction chainedLq(int n) {
    return new TestFunction(
        "ChainedLQ " + n, whole(lqChain(n)), -(n - 1) * Math.sqrt(2), vector(n, i -> -0.5));
  }

  public static TestFunction chainedCb3(int n) {
    return new TestFunction("ChainedCB3 " + n, whole(cb3Chain(n)), 2 * (n - 1), vector(n, i -> 2));
  }

  /**
   * Reads Lemaréchal and Mifflin's dual of a transportation problem from Lukšan and Vlček's file.
   */
  public static TestFunction tr48(Path file) throws IOException {
    double[] numbers =
        Arrays.stream(Files.readString(file).strip().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double[][] cost = new double[48][48];
    for (int i = 0, next = 0; i < 48; i++) {
      cost[i][i] = 1e5;
      for (int j = i + 1; j < 48; j++) {
        cost[i][j] = numbers[next++];
        cost[j][i] = cost[i][j];
      }
    }
    Oracle f =
        (x, g) -> {
          Arrays.setAll(g, i -> -numbers[1128 + 48 + i]);
          double value = Vectors.dot(g, x);
          for (int j = 0; j < 48; j++) {
            double[] column = cost[j];
            int i = greatestAt(48, k -> x[k] - column[k]);
            g[i] += numbers[1128 + j];
            value += numbers[1128 + j] * (x[i] - column[i]);
          }
          return value;
        };
    return new TestFunction("TR48", f, -638565, new double[48]);
  }
}
