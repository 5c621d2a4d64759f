package org.sluice.io.network;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.Dialect;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.text.Lines;

/** Reads a four-file instance: what its dialects share, and the choice between their families. */
public final class FourFileReader {
  private FourFileReader() {}

  public static FlowProblem read(Inputs inputs, Lines nod) throws IOException {
    Header header = Header.read(nod);
    FourFiles files = new FourFiles(inputs, nod.file());
    try (Lines arcs = files.open(".arc")) {
      Optional<Dialect> stated = inputs.options().dialect();
      boolean mnetgen = isMnetgen(arcs, stated);
      double[] capacities = readCapacities(files, header);
      return mnetgen
          ? new MnetgenReader(header).read(files, arcs, capacities)
          : new JonesLustigReader(header, Demands.read(files, header, stated))
              .read(arcs, capacities);
    }
  }

  /** The two families differ in the number of fields of an arc. */
  private static boolean isMnetgen(Lines arcs, Optional<Dialect> stated) throws IOException {
    boolean statedMnetgen = stated.orElse(Dialect.MNETGEN) == Dialect.MNETGEN;
    if (!arcs.next()) {
      return statedMnetgen;
    }
    arcs.hold();
    boolean jonesLustig = arcs.count() == JonesLustigReader.ARC_FIELDS;
    boolean mnetgen = arcs.count() == MnetgenReader.ARC_FIELDS;
    if (stated.isPresent() && (statedMnetgen ? jonesLustig : mnetgen)) {
      throw arcs.error(
          "an arc of %s fields is not of dialect %s; give --dialect %s"
              .formatted(arcs.count(), stated.get().letter(), mnetgen ? "m" : "p, o, d or u"));
    }
    return stated.isPresent() ? statedMnetgen : !jonesLustig;
  }

  /** Bundles are numbered by the order of their lines, as other readers of the format do. */
  private static double[] readCapacities(FourFiles files, Header header) throws IOException {
    if (header.bundles() == 0 && !files.has(".mut")) {
      return new double[0];
    }
    try (Lines line = files.open(".mut")) {
      DoubleList capacities = new DoubleList();
      IntList labels = new IntList();
      long misplaced = 0;
      while (line.next()) {
        line.expect(2, "bundle, capacity");
        if (capacities.size() == header.bundles()) {
          throw line.error("this is one bundle more than the " + header.bundles() + " in the .nod");
        }
        labels.add(line.integer(0, "the bundle", 0, Integer.MAX_VALUE));
        capacities.add(Header.capacity(line, 1));
        if (misplaced == 0 && labels.get(labels.size() - 1) != labels.size()) {
          misplaced = line.number();
        }
      }
      if (capacities.size() < header.bundles()) {
        throw line.error(
            "the file ends after %s of the %s bundles that the .nod declares"
                .formatted(capacities.size(), header.bundles()));
      }
      if (misplaced > 0 && countsFromOne(labels.toArray())) {
        throw new FileFormatException(
            line.file(),
            misplaced,
            "the bundles are out of order, so their numbers and their places disagree; sort them");
      }
      return capacities.toArray();
    }
  }

  private static boolean countsFromOne(int[] labels) {
    Arrays.sort(labels);
    for (int index = 0; index < labels.length; index++) {
      if (labels[index] != index + 1) {
        return false;
      }
    }
    return true;
  }
}
