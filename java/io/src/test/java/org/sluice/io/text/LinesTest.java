package org.sluice.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.io.FileFormatException;
import org.sluice.io.Fixtures;

class LinesTest {
  @TempDir Path folder;

  private static List<String> read(Path file) throws IOException {
    List<String> found = new ArrayList<>();
    try (Lines lines = Fixtures.inputs().lines(file)) {
      while (lines.next()) {
        List<String> tokens = IntStream.range(0, lines.count()).mapToObj(lines::text).toList();
        found.add(lines.number() + ":" + String.join(",", tokens));
      }
    }
    return found;
  }

  private Path write(String name, String content) throws IOException {
    try (StagedFile file = new StagedFile(folder.resolve(name))) {
      file.writer().write(content);
      file.commit();
    }
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b\n\nc\n", "a b\r\n\r\nc\r\n", "a b\r\rc", "\uFEFFa\tb \n \t\n c"})
  void lineEndsTabsAndAByteOrderMarkChangeNothing(String content) throws IOException {
    assertThat(read(write("a", content))).containsExactly("1:a,b", "3:c");
  }

  /** Three bytes to a line put a buffer's end at every place in one, also between CR and LF. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "a.gz", "a.bz2"})
  void linesAreCountedAcrossBuffers(String name) throws IOException {
    assertThat(read(write(name, "x\r\n".repeat(200_000)))).hasSize(200_000).endsWith("200000:x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gz", "a.bz2"})
  void concatenatedArchivesAreReadToTheEnd(String name) throws IOException {
    Path file = write(name, "x\n");
    Files.write(file, Files.readAllBytes(file), StandardOpenOption.APPEND);
    assertThat(read(file)).containsExactly("1:x", "2:x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gz", "a.bz2"})
  void anArchiveCutAnywhereIsAnError(String name) throws IOException {
    Path file = write(name, "one two\nthree\n");
    byte[] whole = Files.readAllBytes(file);
    for (int length = 4; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> read(file))
          .isInstanceOf(FileFormatException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void aLineMayOutgrowTheBufferButNotTheLimit() throws IOException {
    assertThat(read(write("a", "x".repeat(1 << 20))).get(0)).hasSize(2 + (1 << 20));
    Path endless = write("b", "\n" + "x".repeat(1 << 24));
    assertThatThrownBy(() -> read(endless)).hasMessageContaining("b:2: the line is longer");
  }

  @Test
  void anInterruptEndsTheReading() throws IOException {
    Path file = write("a", "x\n");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> read(file)).isInstanceOf(InterruptedIOException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
