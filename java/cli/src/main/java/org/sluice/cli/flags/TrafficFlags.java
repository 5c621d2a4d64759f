package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;
import static org.sluice.cli.flags.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluice.io.LinkFormula;
import org.sluice.io.TripTable;
import org.sluice.io.format.TrafficSource;
import org.sluice.io.input.Inputs;
import org.sluice.io.result.options.TrafficTerms;
import org.sluice.io.result.options.TrafficTerms.Aim;
import org.sluice.io.result.options.TrafficTerms.Large;
import org.sluice.io.traffic.UserClasses;
import picocli.CommandLine.Option;

/** The options that say what {@code assign} solves, and which tables it stores. */
public final class TrafficFlags {
  @Option(
      names = "--objective",
      paramLabel = "user|system",
      description = "Equilibrium, or least total cost. Default: user, but for kleinrock.")
  @Nullable Aim aim;

  @Option(
      names = "--link-cost",
      paramLabel = "NAME",
      description = "bpr (default), kleinrock for 1/(C-f), or quadratic for BPR of power 1.")
  LinkFormula formula = LinkFormula.BPR;

  @Option(
      names = "--toll-factor",
      paramLabel = "X",
      description = "The time that a unit of toll is worth. Default: the file's, or 0.")
  @Nullable Double tollFactor;

  @Option(
      names = "--distance-factor",
      paramLabel = "X",
      description = "The time that a unit of length is worth. Default: the file's, or 0.")
  @Nullable Double distanceFactor;

  @Option(names = "--demand-scale", paramLabel = "X", description = "Multiply all demand.")
  double demandScale = 1;

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description =
          "A further user class, as "
              + ClassOption.FORM
              + ". The keys are "
              + ClassOption.KEYS
              + ".")
  List<String> classes = new ArrayList<>();

  @Option(names = "--drop-unconnected", description = "Leave out the demand that has no route.")
  boolean dropsUnconnected;

  @Option(
      names = "--select-link",
      paramLabel = "LINKS",
      description =
          "Store the traffic that takes any of these links: each an id or TAIL:HEAD, with commas between. Repeatable.")
  List<String> selections = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "TABLE",
      split = ",",
      description = "Store these too: flows by pair and link, or paths however large.")
  List<Large> with = new ArrayList<>();

  @Option(
      names = "--without",
      paramLabel = "TABLE",
      split = ",",
      description = "Do not store these: paths, skims.")
  List<Large> without = new ArrayList<>();

  /** The terms for a network and the trips named after it; {@code stores} if there is an --out. */
  public TrafficTerms terms(Inputs inputs, Path network, List<Path> trips, boolean stores)
      throws IOException {
    requireAmount("--toll-factor", tollFactor);
    requireAmount("--distance-factor", distanceFactor);
    requireAmount("--demand-scale", demandScale);
    requireStored("--select-link", selections, stores);
    requireStored("--with", with, stores);
    requireStored("--without", without, stores);
    if (!Collections.disjoint(with, without)) {
      throw new UsageException("--with and --without name the same table; keep one");
    }
    Aim usual = formula == LinkFormula.KLEINROCK ? Aim.SYSTEM : Aim.USER;
    return new TrafficTerms(
        formula,
        aim == null ? usual : aim,
        UserClasses.named(tables(inputs, network, trips)),
        dropsUnconnected,
        selections,
        Set.copyOf(with),
        Set.copyOf(without));
  }

  private static void requireAmount(String option, @Nullable Double value) {
    if (value != null) {
      require(value >= 0 && Double.isFinite(value), option, "finite and at least 0", value);
    }
  }

  private static void requireStored(String option, List<?> values, boolean stores) {
    refuse(!values.isEmpty() && !stores, option, "a stored result", "there is no --out");
  }

  private List<TripTable> tables(Inputs inputs, Path network, List<Path> trips) throws IOException {
    List<TripTable> tables = new ArrayList<>();
    for (Path file : trips) {
      tables.add(completed(TripTable.of(file)));
    }
    for (String text : classes) {
      tables.add(completed(ClassOption.parse(text)));
    }
    if (tables.isEmpty()) {
      tables.add(completed(TripTable.of(TrafficSource.ownTrips(inputs, network))));
    }
    return tables;
  }

  /** Scales a class's demand, and gives it the factors that it does not state itself. */
  private TripTable completed(TripTable table) {
    double scale = table.scale() * demandScale;
    requireAmount("--demand-scale times a class's scale", scale);
    TripTable completed = table.withScale(scale);
    if (tollFactor != null && table.tollFactor().isEmpty()) {
      completed = completed.withTollFactor(tollFactor);
    }
    if (distanceFactor != null && table.distanceFactor().isEmpty()) {
      completed = completed.withDistanceFactor(distanceFactor);
    }
    return completed;
  }
}
