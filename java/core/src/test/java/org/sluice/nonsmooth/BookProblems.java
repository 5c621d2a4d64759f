package org.sluice.nonsmooth;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.sluice.nonsmooth.TestFunction.linear;
import static org.sluice.nonsmooth.TestFunction.max;
import static org.sluice.nonsmooth.TestFunction.penalized;
import static org.sluice.nonsmooth.TestFunction.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;

/** The problems of Kiwiel, Methods of Descent for Nondifferentiable Optimization, chapter 8. */
public final class BookProblems {
  private BookProblems() {}

  public static TestFunction shor() {
    double[] weight = {1, 5, 10, 2, 4, 3, 1.7, 2.5, 6, 3.5};
    List<String> centre =
        List.of("00000 21113 12112 14122 32101 02101 11111 10121 00210 11200".split(" "));
    Oracle f =
        max(
            10,
            i ->
                (x, g) -> {
                  double square = 0;
                  for (int j = 0; j < 5; j++) {
                    double away = x[j] - Character.digit(centre.get(i).charAt(j), 10);
                    g[j] = 2 * weight[i] * away;
                    square += away * away;
                  }
                  return weight[i] * square;
                });
    return new TestFunction("Shor", f, 22.6001621, 0, 0, 0, 0, 1);
  }

  public static TestFunction maxquad() {
    double[][][] a = new double[5][10][10];
    double[][] b = new double[5][10];
    for (int l = 1; l <= 5; l++) {
      for (int i = 1; i <= 10; i++) {
        double[] row = a[l - 1][i - 1];
        for (int j = 1; j <= 10; j++) {
          row[j - 1] =
              i == j ? 0 : exp((double) Math.min(i, j) / Math.max(i, j)) * cos(i * j) * sin(l);
        }
        row[i - 1] = i * abs(sin(l)) / 10 + Arrays.stream(row).map(Math::abs).sum();
        b[l - 1][i - 1] = exp((double) i / l) * sin(i * l);
      }
    }
    Oracle f =
        max(
            5,
            l ->
                (x, g) -> {
                  Arrays.setAll(g, i -> 2 * Vectors.dot(a[l][i], x) - b[l][i]);
                  return (Vectors.dot(g, x) - Vectors.dot(b[l], x)) / 2;
                });
    return new TestFunction("MAXQUAD", f, -0.8414083, DoubleList.filled(10, 1));
  }

  /** Row i of the Hilbert program; its limit is its sum. */
  public static double[] hilbertRow(int n, int i) {
    return IntStream.rangeClosed(1, n).mapToDouble(j -> 1.0 / (i + 1 + j)).toArray();
  }

  /** The objective alone, with the constrained minimum. */
  public static TestFunction hilbertCost(int n) {
    double[] cost = new double[n];
    Arrays.setAll(cost, i -> -1.0 / (i + 2) - Arrays.stream(hilbertRow(n, i)).sum());
    return new TestFunction(
        "Hilbert " + n, linear(0, cost), Arrays.stream(cost).sum(), new double[n]);
  }

  public static Oracle hilbertConstraint(int n) {
    return max(
        2 * n,
        i ->
            i < n
                ? linear(-Arrays.stream(hilbertRow(n, i)).sum(), hilbertRow(n, i))
                : notNegative(i - n));
  }

  private static Oracle notNegative(int i) {
    return (x, g) -> {
      g[i] = -1;
      return -x[i];
    };
  }

  public static TestFunction hilbert(int n) {
    TestFunction cost = hilbertCost(n);
    return new TestFunction(
        cost.name(),
        penalized(cost.oracle(), 2 * n, hilbertConstraint(n)),
        cost.first(),
        cost.minimum());
  }

  public static TestFunction crescent() {
    Oracle f =
        max(
            2,
            i ->
                (x, g) -> {
                  double sign = 1 - 2 * i;
                  g[0] = sign * 2 * x[0];
                  g[1] = sign * 2 * (x[1] - 1) + 1;
                  return sign * (x[0] * x[0] + (x[1] - 1) * (x[1] - 1) - 1) + x[1];
                });
    return new TestFunction("Crescent", f, 0, -1.5, 2);
  }

  private static final double[][] SHELL_A = {
    {-16, 2, 0, 1, 0},
    {0, -2, 0, 4, 2},
    {-3.5, 0, 2, 0, 0},
    {0, -2, 0, -4, -1},
    {0, -9, -2, 1, -2.8},
    {2, 0, -4, 0, 0},
    {-1, -1, -1, -1, -1},
    {-1, -2, -3, -2, -1},
    {1, 2, 3, 4, 5},
    {1, 1, 1, 1, 1}
  };
  private static final double[] SHELL_B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
  private static final double[][] SHELL_C = {
    {30, -20, -10, 32, -10},
    {-20, 39, -6, -31, 32},
    {-10, -6, 10, -6, -10},
    {32, -31, -6, 39, -20},
    {-10, 32, -10, -20, 30}
  };
  private static final double[] SHELL_D = {4, 8, 10, 6, 2};
  private static final double[] SHELL_E = {-15, -27, -36, -18, -12};

  /** The objective alone, with the constrained minimum. */
  public static TestFunction shellCost() {
    Oracle f =
        (x, g) -> {
          double value = 0;
          for (int j = 0; j < 5; j++) {
            double product = Vectors.dot(SHELL_C[j], x);
            g[j] = 6 * SHELL_D[j] * x[j] * x[j] + 2 * product;
            value += 2 * SHELL_D[j] * x[j] * x[j] * x[j] + x[j] * product;
          }
          for (int i = 0; i < 10; i++) {
            g[5 + i] = -SHELL_B[i];
            value -= SHELL_B[i] * x[5 + i];
          }
          return value;
        };
    double[] start = DoubleList.filled(15, 1e-4);
    start[11] = 60;
    return new TestFunction("Shell Dual", f, 32.348679, start);
  }

  public static Oracle shellConstraint() {
    return max(
        20,
        j ->
            j >= 5
                ? notNegative(j - 5)
                : (x, g) -> {
                  Arrays.setAll(g, i -> i < 5 ? -2 * SHELL_C[j][i] : SHELL_A[i - 5][j]);
                  double value = Vectors.dot(g, x) - 3 * SHELL_D[j] * x[j] * x[j] - SHELL_E[j];
                  g[j] -= 6 * SHELL_D[j] * x[j];
                  return value;
                });
  }

  public static TestFunction shellDual() {
    TestFunction cost = shellCost();
    return new TestFunction(
        cost.name(),
        penalized(cost.oracle(), 500, shellConstraint()),
        cost.first(),
        cost.minimum());
  }

  public static TestFunction filter() {
    double[] h =
        IntStream.rangeClosed(0, 100)
            .filter(
                i ->
                    i <= 5
                        || i >= 95
                        || (i <= 46 && i % 3 == 1)
                        || (i >= 63 && i % 3 == 0)
                        || i == 50
                        || i == 54
                        || i == 57
                        || i == 62)
            .mapToDouble(i -> i / 100.0)
            .toArray();
    Oracle f = max(2 * h.length, i -> (x, g) -> filterError(h[i / 2], 1 - 2 * (i % 2), x, g));
    return new TestFunction("Filter", f, 0.0061853, 0, 1, 0, -1.5, 0, -0.68, 0, -0.72, 0.37);
  }

  private static double filterError(double h, int sign, double[] x, double[] g) {
    double gain = 1;
    for (int i = 0; i < 8; i += 2) {
      double a = x[i];
      double b = x[i + 1];
      double q =
          Math.max(
              1e-30, 1 + a * a + b * b + 2 * b * cos(2 * PI * h) + 2 * a * (1 + b) * cos(PI * h));
      double power = i % 4 == 0 ? 0.5 : -0.5;
      gain *= Math.pow(q, power);
      g[i] = power / q * (2 * a + 2 * (1 + b) * cos(PI * h));
      g[i + 1] = power / q * (2 * b + 2 * cos(2 * PI * h) + 2 * a * cos(PI * h));
    }
    for (int i = 0; i < 8; i++) {
      g[i] *= sign * x[8] * gain;
    }
    g[8] = sign * gain;
    return sign * (x[8] * gain - abs(1 - 2 * h));
  }

  public static Oracle controllerConstraint() {
    return max(10, k -> smooth(x -> greatestSingularSquare(1 + 0.2 * k, x) - 6.25));
  }

  /** Of a 2 by 2 matrix, from its squared entries' sum and its determinant. */
  private static double greatestSingularSquare(double omega, double[] x) {
    double w2 = omega * omega;
    double[][] entry = {
      {8 - 3 * w2, 9 * omega}, {3 * w2 - 4, -7 * omega}, {-2, -2 * omega}, {10 - w2, 8 * omega}
    };
    double[] divisor = new double[2];
    Arrays.setAll(divisor, j -> (1 + Math.pow(omega * x[j], 4)) * (16 + 4 * w2));
    double sum = 0;
    for (int i = 0; i < 4; i++) {
      sum += Vectors.dot(entry[i], entry[i]) / divisor[i % 2];
    }
    double real =
        entry[0][0] * entry[3][0]
            - entry[0][1] * entry[3][1]
            - entry[1][0] * entry[2][0]
            + entry[1][1] * entry[2][1];
    double imaginary =
        entry[0][0] * entry[3][1]
            + entry[0][1] * entry[3][0]
            - entry[1][0] * entry[2][1]
            - entry[1][1] * entry[2][0];
    double determinant = (real * real + imaginary * imaginary) / (divisor[0] * divisor[1]);
    return sum / 2 + sqrt(sum * sum / 4 - determinant);
  }

  public static List<TestFunction> controllers() {
    return List.of(
        controller("Controller 1", linear(0, 0.8, 0.2), 100, 0.704194),
        controller("Controller 2", greater(0, 0), 10, 1.032101),
        controller("Controller 3", greater(0, -0.5), 10, 0.740497),
        controller("Controller 4", greater(-0.5, 0), 10, 0.923553));
  }

  private static Oracle greater(double first, double second) {
    return max(2, i -> i == 0 ? linear(first, 1, 0) : linear(second, 0, 1));
  }

  private static TestFunction controller(String name, Oracle cost, double penalty, double minimum) {
    return new TestFunction(name, penalized(cost, penalty, controllerConstraint()), minimum, 1, 1);
  }

  public static TestFunction powell() {
    return new TestFunction(
        "Powell", max(5, i -> linear(0, cos(2 * PI * i / 5), sin(2 * PI * i / 5))), 0, 3, 2);
  }
}
