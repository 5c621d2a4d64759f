import java.util.Arrays;
import org.sluice.SolveOptions;
import org.sluice.constrained.Barrier;
import org.sluice.constrained.ConstrainedMinimum;
import org.sluice.constrained.ConstrainedProblem;
import org.sluice.linalg.SparseMatrix;

/**
 * Lovász's bound on a graph's largest independent set: the least largest eigenvalue of a matrix of
 * ones whose entries on the edges are free. For a ring of n nodes, with n odd, it is {@code n
 * cos(pi / n) / (1 + cos(pi / n))}.
 */
public final class LargestEigenvalue {
  private static final int NODES = 21;

  private LargestEigenvalue() {}

  /** Fails if the formula differs. */
  public static void main(String[] args) {
    // The variables are one for each edge, and then z. The matrix is z I - ones - the edges'
    // entries.
    SparseMatrix.Builder entries = SparseMatrix.builder(NODES * NODES, NODES + 1);
    for (int node = 0; node < NODES; node++) {
      int next = (node + 1) % NODES;
      entries.add(node * NODES + next, node, -1).add(next * NODES + node, node, -1);
      entries.add(node * NODES + node, NODES, 1);
    }
    double[] minusOnes = new double[NODES * NODES];
    Arrays.fill(minusOnes, -1);
    double[] costs = new double[NODES + 1];
    costs[NODES] = 1;

    ConstrainedMinimum found =
        Barrier.create()
            .minimize(
                ConstrainedProblem.ofLinear(costs).withSemidefinite(entries.build(), minusOnes),
                new double[NODES + 1],
                SolveOptions.defaults());

    double known = NODES * Math.cos(Math.PI / NODES) / (1 + Math.cos(Math.PI / NODES));
    System.out.println(found + ", above " + found.lowerBound() + ", and by the formula " + known);
    System.exit(found.lowerBound() <= known && known <= found.objective() ? 0 : 1);
  }
}
