package org.sluice.io;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a reader cannot tell from a file's content. Immutable. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, MpsLayout.AUTO, false);

  private final @Nullable Dialect dialect;
  private final MpsLayout mpsLayout;
  private final boolean relaxIntegers;

  private ReadOptions(@Nullable Dialect dialect, MpsLayout mpsLayout, boolean relaxIntegers) {
    this.dialect = dialect;
    this.mpsLayout = mpsLayout;
    this.relaxIntegers = relaxIntegers;
  }

  /** Infers dialect and layout, and refuses integer columns. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** States the dialect of a four-file instance. */
  public ReadOptions withDialect(Dialect dialect) {
    return new ReadOptions(Objects.requireNonNull(dialect, "dialect"), mpsLayout, relaxIntegers);
  }

  /** States whether an MPS file is fixed or free. */
  public ReadOptions withMpsLayout(MpsLayout layout) {
    return new ReadOptions(dialect, Objects.requireNonNull(layout, "layout"), relaxIntegers);
  }

  /** Whether to read the integer columns of an MPS file as continuous ones. */
  public ReadOptions withRelaxIntegers(boolean relax) {
    return new ReadOptions(dialect, mpsLayout, relax);
  }

  /** The stated dialect; empty if it is to be inferred. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** The stated layout of MPS lines. */
  public MpsLayout mpsLayout() {
    return mpsLayout;
  }

  /** Whether integer columns are read as continuous, rather than refused. */
  public boolean relaxIntegers() {
    return relaxIntegers;
  }
}
