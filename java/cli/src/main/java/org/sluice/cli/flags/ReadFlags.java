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
  @Option(
      names = "--dialect",
      paramLabel = "m|p|o|d|u",
      description = "The dialect of a four-file instance, if its content leaves a doubt.")
  @Nullable String dialect;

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
    if (dialect == null) {
      return options;
    }
    for (Dialect known : Dialect.values()) {
      if (dialect.equalsIgnoreCase(String.valueOf(known.letter()))) {
        return options.withDialect(known);
      }
    }
    throw new UsageException("--dialect must be m, p, o, d or u, but is " + dialect);
  }
}
