package org.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.sluice.cli.display.Console;

/** One run of the command line, in this process. */
record Run(int code, String out, String err) {
  static final Path FREIGHT = example("freight.mps");
  static final Path QUOTA = FREIGHT.resolveSibling("quota");
  static final Path MILLS = example("mills/mills.mps");
  static final Path PIPES = example("pipes.dmx");
  static final Path VALLEY = example("valley");
  static final Path BRAESS_NET = example("braess/net.tntp");
  static final Path BRAESS_TRIPS = example("braess/trips.tntp");
  static final Path WORKSHOP = example("workshop.gap");
  static final Path STATIONS = example("stations.scp");
  static final Path BIKES = example("bikes.csv");
  static final Path HARBOUR = example("harbour");

  private static Path example(String name) {
    return Path.of(System.getProperty("sluice.root", "../.."), "examples", name);
  }

  static Run of(Object... args) {
    return on(false, args);
  }

  /** Several arguments, given with blanks between them. */
  static List<Object> words(String text) {
    return Collections.list(new StringTokenizer(text));
  }

  static Run on(boolean terminal, Object... args) {
    return of(new byte[0], terminal, args);
  }

  /** Runs with some bytes on standard input. */
  static Run fed(byte[] input, Object... args) {
    return of(input, false, args);
  }

  private static Run of(byte[] input, boolean terminal, Object[] args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), terminal);
    int code = Main.run(console, flattened(args).toArray(String[]::new));
    return new Run(code, out.toString(), err.toString());
  }

  /**
   * A process of its own for a class of the product or of the tests. It would not live to repay the
   * optimizing compiler, which the options may turn on again.
   */
  static ProcessBuilder jvm(List<String> options, Class<?> main, Object... args) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Object[] command = {
      java,
      "-XX:TieredStopAtLevel=1",
      options,
      "-cp",
      System.getProperty("java.class.path"),
      main.getName(),
      args
    };
    return new ProcessBuilder(flattened(command).toList());
  }

  /** Waits for a process that writes little to standard error. */
  static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  static Stream<String> flattened(Object arg) {
    if (arg instanceof Object[] several) {
      return Arrays.stream(several).flatMap(Run::flattened);
    }
    return arg instanceof List<?> words
        ? flattened(words.toArray())
        : Stream.of(String.valueOf(arg));
  }

  Run exits(int expected) {
    assertThat(code).as("exit code after%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  /** The members of the one JSON object on standard output, each as its first token. */
  Map<String, String> json() throws IOException {
    Map<String, String> members = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        parser.nextToken();
        members.put(parser.currentName(), parser.getText());
        parser.skipChildren();
      }
      assertThat(parser.nextToken()).isNull();
    }
    return members;
  }

  double number(String key) throws IOException {
    return Double.parseDouble(json().get(key));
  }

  /** Replaces the first match in a file, which must have one. */
  static void edit(Path file, String pattern, String replacement) throws IOException {
    String before = Files.readString(file);
    String after = before.replaceFirst(pattern, replacement);
    assertThat(after).isNotEqualTo(before);
    Files.writeString(file, after);
  }

  /** A public instance; the test is skipped if it is not on this machine. */
  static Path data(String name) {
    Path file = Path.of(System.getProperty("sluice.data", "no-data"), name);
    assumeTrue(Files.exists(file), "no public instance at " + file);
    return file;
  }

  /** The cells under the header of a table that has no quotes. */
  static List<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split(" ?[,\t]", -1))
        .toList();
  }

  static double[] column(Path table, int cell) throws IOException {
    return rows(table).stream().mapToDouble(row -> Double.parseDouble(row[cell])).toArray();
  }

  /** A copy of {@link #VALLEY} in a new folder, with one table edited. */
  static Path changedValley(Path copy, String table, String pattern, String replacement)
      throws IOException {
    Files.createDirectory(copy);
    for (String name : new String[] {"arcs.csv", "demands.csv"}) {
      Files.copy(VALLEY.resolve(name), copy.resolve(name));
    }
    edit(copy.resolve(table), pattern, replacement);
    return copy;
  }
}
