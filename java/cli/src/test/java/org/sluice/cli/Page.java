package org.sluice.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual: the README, or a file in docs. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of(System.getProperty("sluice.root", "../..")).normalize();

  /** The programs, other than Sluice, that the manual's commands call. No test runs these lines. */
  static final List<String> OTHER_PROGRAMS =
      List.of(
          "mvn",
          "cmake",
          "build/sluice_tests",
          "bench/run",
          "java",
          "javac",
          "jar",
          "spark-submit");

  /** A fenced block, or lines that follow an empty one and are indented by four. */
  private static final Pattern BLOCK =
      Pattern.compile("(?m)^ *```(.*)\\n((?s:.*?))^ *```$|(?<=\\n\\n)((?: {4}.*\\n)+)");

  /** An indented block counts as sh if it starts with a program, and otherwise as text. */
  record Block(String language, String text) {
    private static Block of(MatchResult match) {
      if (match.group(3) == null) {
        return new Block(match.group(1), match.group(2));
      }
      String text = match.group(3).replaceAll("(?m)^ {4}", "");
      String program = text.split("\\s", 2)[0];
      return new Block(isSluice(program) || OTHER_PROGRAMS.contains(program) ? "sh" : "text", text);
    }
  }

  static List<Page> all() {
    List<Page> pages = new ArrayList<>(List.of(of(ROOT.resolve("README.md"))));
    files(ROOT.resolve("docs")).stream()
        .filter(file -> file.toString().endsWith(".md"))
        .forEach(file -> pages.add(of(file)));
    return pages;
  }

  static Page of(Path file) {
    return new Page(file, read(file));
  }

  static boolean isSluice(String program) {
    return program.equals("./sluice") || program.equals("sluice");
  }

  List<Block> blocks() {
    return BLOCK.matcher(text).results().map(Block::of).toList();
  }

  List<String> blocks(String language) {
    return blocks().stream().filter(b -> b.language().equals(language)).map(Block::text).toList();
  }

  /** The words of each command in the page's sh blocks, in order. */
  List<List<String>> commands() {
    String script = String.join("", blocks("sh")).replace("\\\n", " ").replaceAll(" #.*", "");
    return Pattern.compile("\n|&&")
        .splitAsStream(script)
        .filter(command -> !command.isBlank())
        .map(command -> List.of(command.strip().split(" +")))
        .toList();
  }

  /** The first group of each match outside the blocks. */
  List<String> inProse(String pattern) {
    return groups(pattern, BLOCK.matcher(text).replaceAll(""));
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }

  static List<String> groups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> files(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives a folder its own examples, so that snippets can run there and not in the checkout. */
  static void copyExamplesTo(Path folder) throws IOException {
    for (Path example : files(ROOT.resolve("examples"))) {
      Path copy = folder.resolve(ROOT.relativize(example));
      Files.createDirectories(copy.getParent());
      Files.copy(example, copy);
    }
  }
}
