package org.sluice.block.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluice.internal.Vectors;

/** An interior point leaves tiny entries where a certificate needs zeros. */
public final class Noise {
  /** Entries below these shares of the largest may be noise. */
  private static final double[] LEVELS = {1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 0};

  private Noise() {}

  /** Returns ever less cleaned copies of a vector, whose entries are measured in these units. */
  public static Stream<double[]> removed(double[] vector, double[] units) {
    double[] sizes =
        IntStream.range(0, vector.length)
            .mapToDouble(i -> Math.abs(vector[i]) / units[i])
            .toArray();
    double largest = Vectors.largestMagnitude(sizes);
    return Arrays.stream(LEVELS)
        .mapToObj(
            level ->
                IntStream.range(0, sizes.length)
                    .mapToDouble(i -> sizes[i] > level * largest ? vector[i] : 0)
                    .toArray());
  }
}
