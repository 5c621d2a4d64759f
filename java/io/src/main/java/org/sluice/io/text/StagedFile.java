package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sluice.io.FileFormatException;

/**
 * A text file that appears whole or not at all. It is written under a hidden name beside its
 * target, compressed as the target's name asks, and renamed by {@link #commit}.
 */
public final class StagedFile implements Closeable {
  private final Path name;
  private final Path target;
  private final Path staged;
  private final OutputStream bytes;
  private final Writer writer;

  public StagedFile(Path target) throws IOException {
    requireWritable(target);
    name = target;
    this.target = Files.exists(target) ? target.toRealPath() : target;
    staged = Staging.hiddenSibling(this.target);
    try {
      Files.createDirectories(staged.resolveSibling("").toAbsolutePath());
      bytes = Files.newOutputStream(staged, CREATE_NEW);
    } catch (IOException e) {
      throw Staging.explained(target, e);
    }
    OutputStream content = Compression.ofName(target).compressing(new Guarded());
    writer = new BufferedWriter(new OutputStreamWriter(content, UTF_8), 1 << 16);
  }

  /** Refuses a target that the constructor would refuse. */
  public static void requireWritable(Path target) throws FileFormatException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileFormatException(target, "this exists and is not a file; choose another name");
    }
    Staging.requireCreatable(target);
  }

  public Writer writer() {
    return writer;
  }

  /** Writes one line of numbers, separated by tabs. */
  public void numbers(double... fields) throws IOException {
    for (int field = 0; field < fields.length; field++) {
      writer.write(Decimals.format(fields[field]));
      writer.write(field + 1 < fields.length ? '\t' : '\n');
    }
  }

  public void commit() throws IOException {
    writer.close();
    Staging.copyPermissions(target, staged);
    Files.move(staged, target, ATOMIC_MOVE);
  }

  /**
   * Commits the parts of one instance. A full disk shows before any is replaced. The last part goes
   * first and returns last, so old and new parts never pass for a whole.
   */
  public static void commitAll(List<StagedFile> parts) throws IOException {
    for (StagedFile part : parts) {
      part.writer.close();
    }
    Files.deleteIfExists(parts.get(parts.size() - 1).target);
    for (StagedFile part : parts) {
      part.commit();
    }
  }

  /** Removes what was written, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      bytes.close();
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  /** Gives way to an interrupt, and names the target in a failure. */
  private final class Guarded extends OutputStream {
    @Override
    public void write(byte[] block, int offset, int length) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while writing " + name);
      }
      try {
        bytes.write(block, offset, length);
      } catch (IOException e) {
        throw Staging.explained(name, e);
      }
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void close() throws IOException {
      bytes.close();
    }
  }
}
