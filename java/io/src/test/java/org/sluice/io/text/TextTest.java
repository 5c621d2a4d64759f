package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.table.TableCursor;

@Timeout(60)
class TextTest {
  private static final Path NAME = Path.of("in");
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private static String read(byte[] bytes, ReadOptions options) throws IOException {
    try (Text text = Text.of(NAME, new ByteArrayInputStream(bytes), options)) {
      String head = text.head();
      String all = new String(text.readAllBytes(), UTF_8);
      assertThat(all).startsWith(head.substring(0, head.length() / 2));
      return all;
    }
  }

  private static byte[] zipped(byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(out)) {
      zip.write(bytes);
    }
    return out.toByteArray();
  }

  private static InputStream endless(byte[] piece) {
    return new InputStream() {
      private int position = -1;

      @Override
      public int read() {
        position = (position + 1) % piece.length;
        return Byte.toUnsignedInt(piece[position]);
      }

      @Override
      public int read(byte[] target, int offset, int length) {
        for (int at = offset; at < offset + length; at++) {
          target[at] = (byte) read();
        }
        return length;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkTellsTheEncodingWhateverIsStated(String encoding) throws IOException {
    String text = "a Köln 東京 🚂\n".repeat(20_000);
    byte[] bytes = ("\uFEFF" + text).getBytes(Charset.forName(encoding));
    assertThat(read(bytes, DEFAULTS)).isEqualTo(text);
    assertThat(read(zipped(bytes), DEFAULTS.withEncoding(Charset.forName("gbk")))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16NeedsNoMark(String encoding) throws IOException {
    assertThat(read("to,Köln".getBytes(Charset.forName(encoding)), DEFAULTS)).isEqualTo("to,Köln");
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,Köln €", "windows-1251,Пермь", "gbk,重庆", "windows-31j,表ソ"})
  void aCodePageIsReadOnlyIfStated(Charset encoding, String name) throws IOException {
    byte[] bytes = name.getBytes(encoding);
    assertThat(read(bytes, DEFAULTS.withEncoding(encoding))).isEqualTo(name);
    assertThat(Encoding.isDecoded(read(bytes, DEFAULTS))).isFalse();
  }

  @Test
  void anotherKindOfFileIsNamed() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0}, DEFAULTS))
        .hasMessageStartingWith("in: this is a zip archive");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 12})
  void aCutInASecondMemberIsSeen(int kept) throws IOException {
    byte[] member = zipped("a row\n".getBytes(UTF_8));
    byte[] cut = Arrays.copyOf(member, member.length + kept);
    System.arraycopy(member, 0, cut, member.length, kept);
    assertThatThrownBy(() -> read(cut, DEFAULTS)).hasMessageContaining("cut short");
  }

  @Test
  void theLimitOnSizeIsExact() throws IOException {
    byte[] bytes = zipped("x".repeat(1000).getBytes(UTF_8));
    assertThat(read(bytes, DEFAULTS.withSizeLimit(1000))).hasSize(1000);
    assertThatThrownBy(() -> read(bytes, DEFAULTS.withSizeLimit(999)))
        .hasMessageContaining("larger than the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", ""})
  void compressedDataThatNeverEndsIsRefusedEvenIfItHoldsNothing(String content) throws IOException {
    InputStream bytes = endless(zipped(content.repeat(10_000).getBytes(UTF_8)));
    assertThatThrownBy(
            () -> {
              try (Text text = Text.of(NAME, bytes, DEFAULTS.withSizeLimit(1 << 20))) {
                text.transferTo(OutputStream.nullOutputStream());
              }
            })
        .isInstanceOf(FileFormatException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "\"x\ny"})
  void aRowThatNeverEndsIsRefused(String piece) {
    byte[] bytes = (piece + "x".repeat(1 << 25)).getBytes(UTF_8);
    assertThatThrownBy(
            () -> TableCursor.of(Text.of(NAME, new ByteArrayInputStream(bytes), DEFAULTS)))
        .hasMessageStartingWith("in:1: the line is longer than the limit of 16 MB");
  }
}
