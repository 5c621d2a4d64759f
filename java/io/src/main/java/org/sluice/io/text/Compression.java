package org.sluice.io.text;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The compression of a file: told from the content when reading, from the name when writing. */
public enum Compression {
  NONE(""),
  GZIP(".gz"),
  BZIP2(".bz2");

  private static final int BUFFER_BYTES = 1 << 16;

  private final String extension;

  Compression(String extension) {
    this.extension = extension;
  }

  /** The compression that a file's name asks for. */
  public static Compression ofName(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(GZIP.extension) ? GZIP : name.endsWith(BZIP2.extension) ? BZIP2 : NONE;
  }

  /** The extension before that of any compression, in lower case with its dot; or empty. */
  public static String formatExtension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    name = name.substring(0, name.length() - ofName(file).extension.length());
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  /** The end of the name of a file so compressed, with its dot. */
  public String extension() {
    return extension;
  }

  /** The content of a stream, decompressed on a second thread if it is compressed. */
  static InputStream content(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
    in.mark(4);
    byte[] magic = in.readNBytes(4);
    in.reset();
    if (magic.length >= 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
      return ReadAhead.of(Library.gunzipping(in));
    }
    if (magic.length == 4 && magic[0] == 'B' && magic[1] == 'Z' && magic[2] == 'h') {
      return ReadAhead.of(Library.bunzipping(in));
    }
    return in;
  }

  OutputStream compressing(OutputStream out) throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> new GZIPOutputStream(out, BUFFER_BYTES);
      case BZIP2 -> Library.bzipping(new BufferedOutputStream(out, BUFFER_BYTES));
    };
  }

  /** A class of its own, so that the library's jar is opened only when it is needed. */
  private static final class Library {
    /** The JDK's own stream drops, unsaid, whatever follows a member and is no whole header. */
    static InputStream gunzipping(InputStream in) throws IOException {
      return GzipCompressorInputStream.builder()
          .setInputStream(in)
          .setDecompressConcatenated(true)
          .get();
    }

    static InputStream bunzipping(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
    }

    static OutputStream bzipping(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(out);
    }
  }
}
