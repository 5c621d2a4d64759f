package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;

/**
 * A file's content as UTF-8, whatever its compression and encoding, within the {@link Limits}. All
 * text that Sluice reads comes through here, once from start to end, so a file may be a pipe.
 *
 * <p>Bytes that mean nothing in the encoding are no fault yet: they may lie in a comment.
 */
public final class Text extends InputStream {
  private static final int HEAD_BYTES = 1 << 16;

  private final Path file;
  private final ReadOptions options;

  private final BufferedInputStream content;
  private long position;

  /** Counted on the thread that decompresses. */
  private final AtomicLong storedBytes = new AtomicLong();

  private Text(Path file, InputStream bytes, ReadOptions options) throws IOException {
    this.file = file;
    this.options = options;
    InputStream plain = Compression.content(new Counted(bytes));
    content = new BufferedInputStream(Encoding.asUtf8(file, plain, options));
  }

  public static Text open(Path file, ReadOptions options) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileFormatException(file, "this is a folder; name the file to read");
    }
    if (Files.isRegularFile(file)) {
      Limits.requireSize(file, Files.size(file), Files.size(file), options);
    }
    return of(file, openBytes(file), options);
  }

  private static InputStream openBytes(Path file) throws IOException {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return Files.newInputStream(file);
    }
    // The channel behind Files.newInputStream seeks, which fails on a pipe.
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    return new FileInputStream(file.toFile());
  }

  /** Takes over a stream, which messages call {@code name}. */
  public static Text of(Path name, InputStream bytes, ReadOptions options) throws IOException {
    try {
      return new Text(name, bytes, options);
    } catch (IOException e) {
      bytes.close();
      throw explained(name, 0, e);
    }
  }

  public Path file() {
    return file;
  }

  public ReadOptions options() {
    return options;
  }

  /** The start of the text, which remains to be read. Its last line may be incomplete. */
  public String head() throws IOException {
    try {
      content.mark(HEAD_BYTES);
      byte[] head = content.readNBytes(HEAD_BYTES);
      content.reset();
      return new String(head, UTF_8);
    } catch (IOException e) {
      throw explained(file, 0, e);
    }
  }

  /** A failure is to be {@link #explained} by the caller, who knows the line. */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted while reading " + file);
    }
    int count = content.read(target, offset, length);
    position += Math.max(0, count);
    Limits.requireSize(file, storedBytes.get(), position, options);
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  /** A failure to read, as a user is to see it. */
  public static IOException explained(Path file, long line, IOException cause) {
    if (cause instanceof FileFormatException || cause instanceof InterruptedIOException) {
      return cause;
    }
    String text =
        cause instanceof EOFException
            ? "the compressed data is cut short; fetch or copy the file again"
            : "the data is damaged or cut short (" + cause.getMessage() + ")";
    FileFormatException failure = new FileFormatException(file, line, text);
    failure.initCause(cause);
    return failure;
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  /** Compressed data may also go on for ever and hold nothing. It is read in blocks alone. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream bytes) {
      super(bytes);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      long total = storedBytes.addAndGet(Math.max(0, count));
      Limits.requireSize(file, total, total, options);
      return count;
    }
  }
}
