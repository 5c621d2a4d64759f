package org.sluice.block.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;

/** The partitioned basis against dense elimination, along random pivots. */
class BasisTest {
  private static final int NODES = 12;
  private static final int LINKS = 6;
  private static final int COLUMNS = 50;

  /** Two networks, of which some arcs have one end, and links with any entries. */
  private static NetworkForm form(Random random) {
    ProgramBuilder builder = QuadraticProgram.builder();
    List<ProgramBuilder.Row> rows =
        IntStream.range(0, NODES + LINKS).mapToObj(i -> builder.row("r" + i).equalTo(0)).toList();
    for (int j = 0; j < COLUMNS; j++) {
      builder.column("x" + j);
      int first = j % 2 * NODES / 2;
      rows.get(first + random.nextInt(NODES / 2)).add(j, 1);
      rows.get(first + random.nextInt(NODES / 2)).add(j, j % 9 == 0 ? 0 : -1);
      for (int link = NODES; link < rows.size(); link++) {
        rows.get(link).add(j, random.nextInt(4) == 0 ? random.nextInt(7) - 3 : 0);
      }
    }
    Model model = Statement.of(builder.build()).model();
    var form = new NetworkForm(model, NetworkRows.find(model, row -> row < NODES));
    assertThat(form.nodes).isEqualTo(NODES);
    return form;
  }

  private static double[] columnOf(NetworkForm form, int variable) {
    return IntStream.range(form.columns, form.variables)
        .mapToDouble(
            logical -> {
              double[] unit = new double[form.duals()];
              unit[form.dualOf(logical)] = 1;
              return form.dot(variable, unit);
            })
        .toArray();
  }

  /** Gauss-Jordan elimination of all columns on the basic ones. */
  private static double[][] tableau(NetworkForm form, int[] basic) {
    double[][] rows = new double[basic.length][form.variables];
    for (int j = 0; j < form.variables; j++) {
      double[] column = columnOf(form, j);
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = column[i];
      }
    }
    for (int k = 0; k < basic.length; k++) {
      int j = basic[k];
      Arrays.sort(rows, k, rows.length, Comparator.comparingDouble(row -> -Math.abs(row[j])));
      Vectors.scale(rows[k], 1 / rows[k][j]);
      for (int i = 0; i < rows.length; i++) {
        Vectors.add(rows[i], i == k ? 0 : -rows[i][j], rows[k]);
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everySolveMatchesTheDenseOneAfterEachKindOfPivot(int seed) {
    var random = new Random(seed);
    NetworkForm form = form(random);
    var basis = new Basis(form, new int[0]);
    for (int pivot = 0; pivot < 400; pivot++) {
      int[] basic = basis.members();
      double[][] tableau = tableau(form, basic);
      int entering =
          random.ints(0, form.variables).filter(j -> !basis.contains(j)).findFirst().orElseThrow();
      int place = random.nextInt(basic.length);
      double[] cost = random.doubles(form.variables).toArray();
      double[] x = new double[form.variables];
      x[entering] = 1;

      assertThat(basis.row(basic[place]).value().toDense(form.variables))
          .containsExactly(tableau[place], within(1e-7));
      double[] y = basis.duals(cost);
      basis.complete(x);
      SparseSum direction = basis.direction(entering);
      for (int i = 0; i < basic.length; i++) {
        assertThat(direction.get(basic[i])).isCloseTo(-tableau[i][entering], within(1e-7));
        assertThat(x[basic[i]]).isCloseTo(-tableau[i][entering], within(1e-7));
        assertThat(form.dot(basic[i], y)).isCloseTo(cost[basic[i]], within(1e-7));
      }
      int[] leaving = Arrays.stream(basic).filter(j -> Math.abs(direction.get(j)) > 0.3).toArray();
      if (leaving.length > 0) {
        basis.exchange(entering, leaving[random.nextInt(leaving.length)]);
      }
    }
  }

  @Test
  void aDependentColumnIsNamedWithARowThatMendsIt() {
    SparseVector[] columns =
        Stream.of(new double[] {1, 2, 0}, new double[] {0, 0, 3}, new double[] {2, 4, 0})
            .map(SparseVector::of)
            .toArray(SparseVector[]::new);

    Map<Integer, Integer> repairs = new WorkingMatrix(3).factorize(columns);

    assertThat(repairs).hasSize(1).doesNotContainKey(1).doesNotContainValue(2);
  }
}
