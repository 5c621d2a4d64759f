package org.sluice.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A stored result of format version 1 among the test resources, and the command that made it. */
record Sample(String name, String line) {
  private static final Path HOME = resource("/format-1");

  static Path resource(String name) {
    try {
      return Path.of(requireNonNull(Sample.class.getResource(name), name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Sample> all() {
    try {
      return Files.readAllLines(HOME.resolve("commands.txt")).stream()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(": ", 2))
          .map(parts -> new Sample(parts[0], parts[1]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Sample named(String name) {
    return all().stream().filter(sample -> sample.name.equals(name)).findFirst().orElseThrow();
  }

  static Path input(String name) {
    return HOME.resolve("inputs").resolve(name);
  }

  Path result() {
    return HOME.resolve("results").resolve(name);
  }

  String command() {
    return line.substring(0, line.indexOf(' '));
  }

  /** The command's words, with each input where it now lies. */
  List<String> words() {
    String folder = input("") + HOME.getFileSystem().getSeparator();
    return Arrays.stream(line.split(" ", -1))
        .map(word -> isInput(word) ? folder + word : word.replace("trips=", "trips=" + folder))
        .toList();
  }

  /** The inputs in the order in which {@code check} takes them. */
  List<Path> inputs() {
    return Arrays.stream(line.split("[ ,=]", -1))
        .filter(Sample::isInput)
        .map(Sample::input)
        .toList();
  }

  private static boolean isInput(String word) {
    return word.matches("[\\w./]+") && Files.exists(input(word));
  }

  @Override
  public String toString() {
    return name;
  }
}
