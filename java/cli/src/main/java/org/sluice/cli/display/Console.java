package org.sluice.cli.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Where a command reads and writes: the result goes to {@code out}, and all else to {@code err}.
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, boolean errIsTerminal)
    implements Fields {
  public static Console ofProcess() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        isTerminal());
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  /** Java can only ask about standard input and output together, so Linux is asked directly. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | InvalidPathException notLinux) {
      // From Java 22 to 24 there is a console even without a terminal.
      int java = Runtime.version().feature();
      return (java < 22 || java > 24) && System.console() != null;
    }
  }

  /** Prints one line of a result, with its label in a column. */
  @Override
  public void field(String label, String value) {
    out.println(label + " ".repeat(Math.max(1, 13 - label.length())) + value);
  }

  public void warn(String message) {
    problem("warning: " + message);
  }

  public void problem(String message) {
    err.println("sluice: " + message);
  }
}
