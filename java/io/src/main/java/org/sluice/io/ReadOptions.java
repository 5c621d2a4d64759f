package org.sluice.io;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a reader cannot tell from a file's content. Immutable: each {@code with} makes a copy. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(new Settings());

  /** Changed only before the options that hold it are made. */
  private static final class Settings {
    @Nullable Dialect dialect;
    MpsLayout mpsLayout = MpsLayout.AUTO;
    boolean relaxIntegers;
    @Nullable Charset encoding;
    @Nullable DecimalMark decimalMark;
    OptionalLong sizeLimit = OptionalLong.empty();

    Settings copy() {
      var copy = new Settings();
      copy.dialect = dialect;
      copy.mpsLayout = mpsLayout;
      copy.relaxIntegers = relaxIntegers;
      copy.encoding = encoding;
      copy.decimalMark = decimalMark;
      copy.sizeLimit = sizeLimit;
      return copy;
    }
  }

  private final Settings settings;

  private ReadOptions(Settings settings) {
    this.settings = settings;
  }

  /** Returns the options that infer all that a file shows, and refuse integer columns. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** States the dialect of a four-file instance. */
  public ReadOptions withDialect(Dialect dialect) {
    Settings next = settings.copy();
    next.dialect = requireNonNull(dialect, "dialect");
    return new ReadOptions(next);
  }

  /** States whether an MPS file is fixed or free. */
  public ReadOptions withMpsLayout(MpsLayout layout) {
    Settings next = settings.copy();
    next.mpsLayout = requireNonNull(layout, "layout");
    return new ReadOptions(next);
  }

  /** Sets whether to read the integer columns of an MPS file as continuous ones. */
  public ReadOptions withRelaxIntegers(boolean relax) {
    Settings next = settings.copy();
    next.relaxIntegers = relax;
    return new ReadOptions(next);
  }

  /** States the encoding of files that have no byte-order mark. The default is UTF-8. */
  public ReadOptions withEncoding(Charset encoding) {
    Settings next = settings.copy();
    next.encoding = requireNonNull(encoding, "encoding");
    return new ReadOptions(next);
  }

  /**
   * States the decimal mark. By default a table's own numbers must show it, and other formats have
   * a point and no groups.
   */
  public ReadOptions withDecimalMark(DecimalMark mark) {
    Settings next = settings.copy();
    next.decimalMark = requireNonNull(mark, "mark");
    return new ReadOptions(next);
  }

  /**
   * Limits each file's content in bytes, after any decompression. By default that may be 16 GB, and
   * a compressed file may expand to 256 MB or to 200 times its size, whichever is more.
   *
   * @throws IllegalArgumentException if {@code bytes} is not positive
   */
  public ReadOptions withSizeLimit(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("sizeLimit must be above 0, but is " + bytes);
    }
    Settings next = settings.copy();
    next.sizeLimit = OptionalLong.of(bytes);
    return new ReadOptions(next);
  }

  /** Returns the stated dialect; empty if it is to be inferred. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(settings.dialect);
  }

  /** Returns the layout of MPS lines, which is {@link MpsLayout#AUTO} unless one was stated. */
  public MpsLayout mpsLayout() {
    return settings.mpsLayout;
  }

  /** Returns whether integer columns are read as continuous, rather than refused. */
  public boolean relaxIntegers() {
    return settings.relaxIntegers;
  }

  /** Returns the stated encoding, if there is one. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(settings.encoding);
  }

  /** Returns the stated decimal mark, if there is one. */
  public Optional<DecimalMark> decimalMark() {
    return Optional.ofNullable(settings.decimalMark);
  }

  /** Returns the stated limit in bytes, if there is one. */
  public OptionalLong sizeLimit() {
    return settings.sizeLimit;
  }
}
