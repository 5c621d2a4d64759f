import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.SolveOptions;
import org.sluice.composite.Smooth;
import org.sluice.constrained.AugmentedLagrangian;
import org.sluice.constrained.ConstrainedMinimum;
import org.sluice.constrained.ConstrainedProblem;
import org.sluice.linalg.DenseMatrix;
import org.sluice.prox.Box;

/**
 * Estimates how many households have each number of cars, from 0 to 7, given only the mean. The
 * estimate of greatest entropy is geometric, and bisection finds its ratio for the check.
 */
public final class MaximumEntropy {
  private static final double[] CARS = {0, 1, 2, 3, 4, 5, 6, 7};
  private static final double MEAN = 1.4;

  private MaximumEntropy() {}

  /** Fails if the two differ. */
  public static void main(String[] args) {
    Smooth order =
        (share, gradient) -> {
          Arrays.setAll(gradient, k -> 1 + Math.log(share[k]));
          return Arrays.stream(share).map(p -> p * Math.log(p)).sum();
        };
    double[] ones = Arrays.stream(CARS).map(k -> 1).toArray();
    ConstrainedProblem estimate =
        ConstrainedProblem.of(order)
            .withDomain(Box.of(CARS.length, 1e-4, 1))
            .withRowsEqualTo(DenseMatrix.fromRows(ones, CARS), 1, MEAN);

    ConstrainedMinimum found =
        AugmentedLagrangian.create().minimize(estimate, ones, SolveOptions.defaults());

    double[] shares = found.point();
    double ratio = geometricRatio();
    System.out.println(found + " at " + Arrays.toString(shares) + ", and the ratio is " + ratio);
    System.exit(
        IntStream.range(1, CARS.length)
                .allMatch(k -> Math.abs(shares[k] / shares[k - 1] - ratio) < 1e-4)
            ? 0
            : 1);
  }

  private static double geometricRatio() {
    double low = 0;
    for (double step = 0.5; step > 1e-12; step /= 2) {
      double ratio = low + step;
      low = Arrays.stream(CARS).map(k -> (k - MEAN) * Math.pow(ratio, k)).sum() < 0 ? ratio : low;
    }
    return low;
  }
}
