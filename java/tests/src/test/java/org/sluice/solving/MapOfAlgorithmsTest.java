package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages that lead to classes name only ones that exist. */
class MapOfAlgorithmsTest {
  @ParameterizedTest
  @ValueSource(strings = {"algorithms.md", "choosing.md"})
  void everyClassAndTestIsThere(String page) throws IOException {
    Path root = Path.of(System.getProperty("sluice.root"));
    Set<String> files = new HashSet<>();
    for (String module : List.of("java/core", "java/tests", "java/spark", "bindings")) {
      try (Stream<Path> sources = Files.walk(root.resolve(module).resolve("src"))) {
        sources.forEach(file -> files.add(file.getFileName().toString()));
      }
    }

    List<String> named =
        Pattern.compile("`([A-Z]\\w+)")
            .matcher(Files.readString(root.resolve("docs").resolve(page)))
            .results()
            .map(name -> name.group(1) + ".java")
            .toList();

    assertThat(named).hasSizeGreaterThan(20).isSubsetOf(files);
  }
}
