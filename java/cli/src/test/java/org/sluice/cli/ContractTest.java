package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.Status;
import org.sluice.cli.command.Commands;
import org.sluice.cli.command.ExitCode;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.Choices;
import org.sluice.io.json.JsonText;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Holds the command line to {@code contract.txt}: the arguments, JSON keys, stored files, status
 * words and exit codes that scripts rely on. The present state is written to {@code target}.
 */
class ContractTest {
  private static final String RECORDED = "java/cli/src/test/resources/contract.txt";
  private static final Path WRITTEN = Path.of("target", "contract.txt");

  private static final Contract PRESENT = new Contract();

  @TempDir static Path folder;

  @BeforeAll
  static void observe() throws IOException {
    CommandLine parser = Commands.parserOf(Commands.NAMES);
    addArguments(parser);
    parser.getSubcommands().values().forEach(ContractTest::addArguments);
    for (Sample sample : samples()) {
      addRun(sample);
    }
    for (String backend : List.of("java", "openblas")) {
      addKeys("json of info", Run.of("info", "--json", "--backend", backend).exits(0).out());
    }
    // Some of these take a signal or a hard instance, and have their own tests.
    for (Status status : Status.values()) {
      PRESENT.add("exit " + ExitCode.of(status), "status " + JsonText.word(status));
    }
    addOtherExits();
    Files.write(WRITTEN, PRESENT.lines());
  }

  @Test
  void nothingRecordedIsGoneOrChanged() throws IOException {
    assertThat(recorded().beyond(PRESENT))
        .as(
            "promises of %s that are broken; users' scripts rely on them, so restore them",
            RECORDED)
        .isEmpty();
  }

  @Test
  void whatIsNewIsRecorded() throws IOException {
    assertThat(PRESENT.beyond(recorded()))
        .as("new promises; to make them, copy %s to %s", WRITTEN.toAbsolutePath(), RECORDED)
        .isEmpty();
  }

  private static Contract recorded() throws IOException {
    return Contract.read(Sample.resource("/contract.txt"));
  }

  private static List<Sample> samples() {
    List<Sample> samples = new ArrayList<>(Sample.all());
    samples.add(new Sample("no-penalty", "fit lasso.csv"));
    samples.add(new Sample("no-time", "solve freight.mps --time-limit 0"));
    return samples;
  }

  private static void addArguments(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    for (OptionSpec option : command.getCommandSpec().options()) {
      addArgument(name, option.longestName(), option);
      for (String alias : option.names()) {
        if (!alias.equals(option.longestName())) {
          PRESENT.add("arguments of " + name, alias + " for " + option.longestName());
        }
      }
    }
    for (PositionalParamSpec place : command.getCommandSpec().positionalParameters()) {
      if (!place.hidden()) {
        addArgument(name, "at " + place.index(), place);
      }
    }
  }

  private static void addArgument(String command, String name, ArgSpec argument) {
    String values = argument.arity().max() == 0 ? "" : " " + typeOf(argument.auxiliaryTypes()[0]);
    String count =
        argument.arity().max() > 1 || argument.arity().min() != argument.arity().max()
            ? " " + argument.arity() + " times"
            : "";
    String repeats = argument.isOption() && argument.isMultiValue() ? " repeatable" : "";
    String split = argument.splitRegex().isEmpty() ? "" : " split at " + argument.splitRegex();
    String required = argument.isOption() && argument.required() ? " required" : "";
    PRESENT.add("arguments of " + command, name + values + count + repeats + split + required);
    Choices.of(argument).forEach(word -> PRESENT.add("choices of " + command + " " + name, word));
  }

  private static String typeOf(Class<?> type) {
    String name = type.getSimpleName().toUpperCase(Locale.ROOT);
    return switch (name) {
      case "INT", "INTEGER" -> "INT";
      case "DOUBLE" -> "NUMBER";
      default -> type.isEnum() ? "CHOICE" : name;
    };
  }

  private static void addRun(Sample sample) throws IOException {
    Path out = folder.resolve(sample.name());
    Run run = Run.of(sample.words(), "--backend", "java", "--threads", 1, "--json", "--out", out);
    assertThat(run.out())
        .as("the output of '%s', after%n%s", sample.line(), run.err())
        .isNotEmpty();
    String options = Files.readString(out.resolve("options.json"));
    String form = new Run(0, options, "").json().get("form");
    String status = run.json().get("status");

    PRESENT.add("exit " + run.code(), sample.command() + " " + status);
    addKeys("json of " + sample.command() + ", form " + form, run.out());
    addKeys("stored options, form " + form, options);
    addFiles("stored files, form " + form, out);
    assertThat(out.resolve("summary.json"))
        .hasContent("{\"formatVersion\": 1, " + run.out().substring(1));
    if (sample.command().matches("solve|assign")) {
      Run check = Run.of("check", sample.inputs(), out, "--json");
      PRESENT.add("exit " + check.code(), "check " + status);
      addKeys("json of check, form " + form, check.out());
    }
  }

  private static void addFiles(String subject, Path result) throws IOException {
    try (Stream<Path> files = Files.list(result)) {
      for (Path file : files.toList()) {
        String name = String.valueOf(file.getFileName());
        boolean isTable = name.endsWith(".csv") || name.endsWith(".tntp");
        String header = isTable ? " " + Files.readAllLines(file).get(0).replace('\t', ' ') : "";
        PRESENT.add(subject, name + header);
      }
    }
  }

  private static void addOtherExits() throws IOException {
    Path pairs = Sample.named("pairs").result();
    Path file = folder.resolve("a.mps");
    addExit("--help", Run.of("--help"));
    addExit("--version", Run.of("--version"));
    addExit("info", Run.of("info", "--backend", "java"));
    addExit("generate", Run.of("generate", "grid", "--nodes", 4, file));
    addExit("convert", Run.of("convert", Sample.input("valley"), file));
    addExit("no command", Run.of());
    addExit("an unknown option", Run.of("solve", file, "--speed"));
    addExit("an unknown choice", Run.of("solve", file, "--method", "guess"));
    addExit("a missing file", Run.of("solve", folder.resolve("none")));
    addExit("a malformed file", Run.of("bound", "gap", file));
    addExit("check of a fit", Run.of("check", file, Sample.named("fit").result()));
    Run failed = Run.of("check", Sample.input("salty"), pairs, "--json");
    addExit("check of a result that does not hold", failed);
    addKeys("json of check, form pairs", failed.out());
    PRESENT.add("exit " + exitAfterAFault(), "a fault in Sluice");
  }

  private static void addExit(String cause, Run run) {
    PRESENT.add("exit " + run.code(), cause);
  }

  private static int exitAfterAFault() {
    var nowhere = new PrintWriter(Writer.nullWriter());
    var faulty =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            throw new IllegalStateException("a fault");
          }
        };
    return Main.run(
        new Console(InputStream.nullInputStream(), faulty, nowhere, false), "--version");
  }

  private static void addKeys(String subject, String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      assertThat(parser.nextToken()).as(subject).isEqualTo(JsonToken.START_OBJECT);
      addMembers(subject, "", parser);
    }
  }

  private static void addMembers(String subject, String prefix, JsonParser parser)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + parser.currentName();
      parser.nextToken();
      addValue(subject, key, parser);
    }
  }

  /** Null counts as a number, since any figure may be null and nothing else is. */
  private static void addValue(String subject, String key, JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> addMembers(subject, key + ".", parser);
      case START_ARRAY -> {
        PRESENT.add(subject, key + " array");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          addValue(subject, key + "[]", parser);
        }
      }
      case VALUE_STRING -> PRESENT.add(subject, key + " string");
      case VALUE_TRUE, VALUE_FALSE -> PRESENT.add(subject, key + " boolean");
      default -> PRESENT.add(subject, key + " number");
    }
  }
}
