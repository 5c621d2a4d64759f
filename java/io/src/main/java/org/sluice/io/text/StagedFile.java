package org.sluice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.sluice.io.FileFormatException;

/**
 * A text file that appears whole or not at all. It is written under a hidden name beside its
 * target, compressed as the target's name asks, and renamed by {@link #commit}.
 */
public final class StagedFile implements Closeable {
  private final Path target;
  private final Path staged;
  private final OutputStream bytes;
  private final Writer writer;

  public StagedFile(Path target) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileFormatException(target, "this exists and is not a file; choose another name");
    }
    this.target = Files.exists(target) ? target.toRealPath() : target;
    staged = hiddenSibling(this.target);
    Files.createDirectories(staged.resolveSibling("").toAbsolutePath());
    bytes = Files.newOutputStream(staged, CREATE_NEW);
    OutputStream content = Compression.ofName(target).compressing(bytes);
    writer = new BufferedWriter(new OutputStreamWriter(content, UTF_8), 1 << 16);
  }

  /** An unused name in the same folder, from which a rename is atomic. */
  public static Path hiddenSibling(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".sluice-" + unique + ".part");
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
}
