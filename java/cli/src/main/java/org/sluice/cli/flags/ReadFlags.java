package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;

import org.jspecify.annotations.Nullable;
import org.sluice.io.Dialect;
import org.sluice.io.MpsLayout;
import org.sluice.io.ReadOptions;
import org.sluice.io.format.Format;
import picocli.CommandLine.Option;

/** The options of every command that reads an instance. */
public final class ReadFlags {
  /** The {@link Dialect#letter letter} of each dialect. */
  enum Letter {
    M(Dialect.MNETGEN),
    P(Dialect.PRODUCT),
    O(Dialect.ORIGIN),
    D(Dialect.ORIGIN_DESTINATION),
    U(Dialect.OD_FILE);

    private final Dialect dialect;

    Letter(Dialect dialect) {
      this.dialect = dialect;
    }
  }

  @Option(
      names = "--dialect",
      paramLabel = "m|p|o|d|u",
      description = "The dialect of a four-file instance, if its content leaves a doubt.")
  @Nullable Letter dialect;

  @Option(
      names = "--mps",
      paramLabel = "auto|fixed|free",
      description = "The layout of an MPS file. Default: auto.")
  @Nullable MpsLayout layout;

  @Option(names = "--relax", description = "Read integer columns as continuous ones.")
  boolean relax;

  /** Refuses the flags that mean nothing for a format. */
  public void requireFit(Format format) {
    requireFit(format, "the input is " + format.words());
  }

  /** Refuses each of these flags; {@code found} says why. */
  public void requireNone(String found) {
    requireFit(null, found);
  }

  private void requireFit(@Nullable Format format, String found) {
    refuse(
        dialect != null && format != Format.FOUR_FILES,
        "--dialect",
        Format.FOUR_FILES.words(),
        found);
    refuse(layout != null && format != Format.MPS, "--mps", Format.MPS.words(), found);
    refuse(relax && format != Format.MPS, "--relax", Format.MPS.words(), found);
  }

  /** The given options, with these flags laid over them. */
  public ReadOptions over(ReadOptions base) {
    ReadOptions options = relax ? base.withRelaxIntegers(true) : base;
    options = layout == null ? options : options.withMpsLayout(layout);
    return dialect == null ? options : options.withDialect(dialect.dialect);
  }
}
