import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.constrained.Barrier;
import org.sluice.constrained.ConstrainedProblem;
import org.sluice.constrained.CuttingPlane;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.Oracle;
import org.sluice.prox.Box;

/**
 * A robust linear program: the cheapest feed that has enough of each nutrient, although the grains'
 * contents may lie anywhere in an ellipsoid. Cutting planes add each worst case as it is found. The
 * barrier method checks that on the cones.
 */
public final class RobustBlend {
  private static final int GRAINS = 5;
  private static final double[] PRICE = {24, 27, 39, 41, 18};
  private static final double[] NEED = {21, 5, 9};
  private static final double[][] MEAN = {
    {12, 12, 42, 52, 8}, {2.3, 5.6, 11.1, 1.3, 3}, {6, 11, 8, 5, 14}
  };
  private static final double[][] SPREAD = {
    {0.9, 0.7, 7.4, 1.3, 2}, {0.2, 0.6, 1.5, 0.1, 0.9}, {1, 2, 1, 0.5, 4}
  };

  private RobustBlend() {}

  /** Fails if the two methods differ. */
  public static void main(String[] args) {
    Oracle cost =
        (x, slope) -> {
          System.arraycopy(PRICE, 0, slope, 0, GRAINS);
          return IntStream.range(0, GRAINS).mapToDouble(j -> PRICE[j] * x[j]).sum();
        };
    NonsmoothProblem blend = NonsmoothProblem.of(cost).withDomain(Box.orthant(GRAINS));
    ConstrainedProblem cones = ConstrainedProblem.ofLinear(PRICE).withDomain(Box.orthant(GRAINS));
    for (int nutrient = 0; nutrient < NEED.length; nutrient++) {
      blend = blend.withInequality(worstShortfall(nutrient));
      SparseMatrix.Builder rows = SparseMatrix.builder(1 + GRAINS, GRAINS);
      for (int j = 0; j < GRAINS; j++) {
        rows.add(0, j, MEAN[nutrient][j]).add(1 + j, j, SPREAD[nutrient][j]);
      }
      cones =
          cones.withSecondOrderCone(
              rows.build(), Arrays.copyOf(new double[] {-NEED[nutrient]}, 1 + GRAINS));
    }

    Minimum found =
        CuttingPlane.create().minimize(blend, new double[GRAINS], SolveOptions.defaults());
    double checked =
        Barrier.create().minimize(cones, new double[GRAINS], SolveOptions.defaults()).objective();

    System.out.println(
        found + " at " + Arrays.toString(found.point()) + ", and by the barrier " + checked);
    System.exit(Math.abs(found.objective() - checked) < 1e-4 ? 0 : 1);
  }

  private static Oracle worstShortfall(int nutrient) {
    double[] spread = SPREAD[nutrient];
    return (x, slope) -> {
      double risk =
          Math.sqrt(
              IntStream.range(0, GRAINS).mapToDouble(j -> Math.pow(spread[j] * x[j], 2)).sum());
      Arrays.setAll(
          slope, j -> (risk > 0 ? spread[j] * spread[j] * x[j] / risk : 0) - MEAN[nutrient][j]);
      return NEED[nutrient] + IntStream.range(0, GRAINS).mapToDouble(j -> slope[j] * x[j]).sum();
    };
  }
}
