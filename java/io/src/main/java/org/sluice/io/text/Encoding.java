package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;

/**
 * Tells a file's encoding from its first bytes. A code page leaves no mark, and is never guessed.
 */
public final class Encoding {
  /** What a name must be, for a message about one that is not {@link #isDecoded}. */
  public static final String RULE =
      "valid text in the file's encoding; save the file as UTF-8, or give its code page,"
          + " as in --encoding windows-1252";

  private static final int MARK_BYTES = 4;
  private static final char UNDECODABLE = 0xFFFD;

  /** By their first bytes in hexadecimal. */
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "504b0304", "a zip archive or a workbook; unpack it, or give a workbook its name .xlsx",
          "d0cf11e0", "an old or encrypted workbook; save it as .xlsx with no password, or as CSV",
          "fd377a58", "compressed with xz; unpack it, or use gzip or bzip2",
          "28b52ffd", "compressed with zstd; unpack it, or use gzip or bzip2",
          "377abcaf", "a 7z archive; unpack it");

  private Encoding() {}

  /** The same text in UTF-8, without a byte-order mark. */
  static InputStream asUtf8(Path file, InputStream bytes, ReadOptions options) throws IOException {
    var in = new PushbackInputStream(bytes, MARK_BYTES);
    byte[] first = in.readNBytes(MARK_BYTES);
    String start = HexFormat.of().formatHex(first);
    if (NOT_TEXT.containsKey(start)) {
      in.close();
      throw new FileFormatException(file, "this is " + NOT_TEXT.get(start));
    }
    boolean isMarkedUtf8 = start.startsWith("efbbbf");
    int skipped = isMarkedUtf8 ? 3 : 0;
    in.unread(first, skipped, first.length - skipped);
    Charset charset = isMarkedUtf8 ? UTF_8 : wide(start, first).or(options::encoding).orElse(UTF_8);
    return charset.equals(UTF_8) ? in : Transcoder.of(in, charset);
  }

  /** With no mark, UTF-16 shows by the zeros in its first two letters. */
  private static Optional<Charset> wide(String start, byte[] first) {
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return Optional.of(UTF_16);
    }
    if (first.length == MARK_BYTES) {
      for (int zero = 0; zero < 2; zero++) {
        if (first[zero] == 0 && first[zero + 2] == 0 && first[1 - zero] != 0) {
          return Optional.of(zero == 0 ? UTF_16BE : UTF_16LE);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether all the bytes of some text had a meaning. */
  public static boolean isDecoded(String text) {
    return text.indexOf(UNDECODABLE) < 0;
  }

  /** A class of its own, so that the library's classes are loaded only when they are needed. */
  private static final class Transcoder {
    static InputStream of(InputStream in, Charset charset) throws IOException {
      return ReaderInputStream.builder()
          .setReader(new InputStreamReader(in, charset))
          .setCharset(UTF_8)
          .get();
    }
  }
}
