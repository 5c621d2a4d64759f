package org.sluice.io.result.start;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.result.StoredResult;

/** Streams a start file. No count in it can claim more memory than the file has bytes. */
public final class StartInput {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Reads what follows the magic number. It may leave values out of range to throw. */
  public interface Reader<T> {
    T read(StartInput in) throws IOException;
  }

  /** Takes the arcs in order. */
  public interface Arcs {
    void add(String name, String tail, String head, double price) throws IOException;
  }

  private final InputStream in;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).flip();

  /** The bytes that are not in the buffer yet. */
  private long unread;

  private StartInput(InputStream in, long size) {
    this.in = in;
    unread = size;
  }

  /** Reads the start file of a stored result. The file may also lie in the folder alone. */
  public static <T> T read(Path folder, Layout layout, Reader<T> reader) throws IOException {
    if (Files.exists(folder.resolve(ResultFolder.SUMMARY))) {
      new StoredResult(folder).require(layout.form);
    }
    Path file = folder.resolve(ResultFolder.START);
    String remedy = "name a folder that " + layout.source;
    if (!Files.isRegularFile(file)) {
      throw new FileFormatException(
          folder, "there is no " + ResultFolder.START + " here; " + remedy);
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      var in = new StartInput(bytes, Files.size(file));
      if (in.integer() != layout.magic) {
        throw new FileFormatException(file, "another command or version wrote this; " + remedy);
      }
      return reader.read(in);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      var failure = new FileFormatException(file, "the data is damaged or cut short");
      failure.initCause(e);
      throw failure;
    }
  }

  /** Reads the nodes and arcs with which every layout begins. */
  public void network(Arcs arcs) throws IOException {
    String[] nodes = names();
    for (int left = integer(); left > 0; left--) {
      arcs.add(name(), nodes[integer()], nodes[integer()], number());
    }
  }

  /** Reads a count, and that many names. */
  public String[] names() throws IOException {
    String[] names = new String[backed(integer(), Integer.BYTES)];
    for (int index = 0; index < names.length; index++) {
      names[index] = name();
    }
    return names;
  }

  private String name() throws IOException {
    byte[] bytes = new byte[backed(integer(), 1)];
    next(bytes.length).get(bytes);
    return new String(bytes, UTF_8);
  }

  public int integer() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  public double number() throws IOException {
    return next(Double.BYTES).getDouble();
  }

  public int[] integers(int count) throws IOException {
    int[] values = new int[backed(count, Integer.BYTES)];
    next(count * Integer.BYTES).asIntBuffer().get(values);
    buffer.position(buffer.position() + count * Integer.BYTES);
    return values;
  }

  public double[] numbers(int count) throws IOException {
    double[] values = new double[backed(count, Double.BYTES)];
    next(count * Double.BYTES).asDoubleBuffer().get(values);
    buffer.position(buffer.position() + count * Double.BYTES);
    return values;
  }

  private int backed(int count, int bytesEach) {
    if (count < 0 || (long) count * bytesEach > unread + buffer.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  /** The buffer, with this many bytes in it unless the file ends. */
  private ByteBuffer next(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while reading " + ResultFolder.START);
      }
      buffer =
          bytes > buffer.capacity() ? ByteBuffer.allocate(bytes).put(buffer) : buffer.compact();
      int added = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      unread -= added;
      buffer.position(buffer.position() + added).flip();
    }
    return buffer;
  }
}
