package org.sluice.cli.flags;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.sluice.cli.display.Console;
import org.sluice.cli.workbook.XlsxWorkbooks;
import org.sluice.io.DecimalMark;
import org.sluice.io.ReadOptions;
import org.sluice.io.input.Inputs;
import picocli.CommandLine.Option;

/** The options that say how any file's text is read. */
public final class TextFlags {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of the input, such as windows-1252. Default: UTF-8 or UTF-16.")
  @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark of the input, if its numbers leave a doubt.")
  @Nullable DecimalMark decimalMark;

  @Option(
      names = "--size-limit",
      paramLabel = "MB",
      description = "The most that an input file may hold, once unpacked.")
  @Nullable Integer megabytes;

  /** The files of a command, read under the given options with these flags laid over them. */
  public Inputs inputs(Console console, ReadOptions base) {
    ReadOptions options = decimalMark == null ? base : base.withDecimalMark(decimalMark);
    if (encoding != null) {
      options = options.withEncoding(charset(encoding));
    }
    if (megabytes != null) {
      UsageException.require(megabytes > 0, "--size-limit", "above 0", megabytes);
      options = options.withSizeLimit((long) megabytes << 20);
    }
    return new Inputs(options, console.in(), new XlsxWorkbooks(options));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(
          "--encoding must be a name such as windows-1252, windows-1251, gbk or shift_jis, but is "
              + name);
    }
  }
}
