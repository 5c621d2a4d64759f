package org.sluice.io.result.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.sluice.flow.Network;
import org.sluice.io.text.SameBytes;

/** Writes what {@link StartInput} reads. */
public final class StartOutput {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes what follows the magic number. */
  public interface Content {
    void write(StartOutput out) throws IOException;
  }

  private final OutputStream out;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);

  private StartOutput(OutputStream out) {
    this.out = out;
  }

  public static void write(Path file, Layout layout, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      write(out, layout, content);
    }
  }

  private static void write(OutputStream target, Layout layout, Content content)
      throws IOException {
    var out = new StartOutput(target);
    out.integer(layout.magic);
    content.write(out);
    out.drain();
  }

  /** Whether a file is what {@link #write} gives. */
  public static boolean matches(Path file, Layout layout, Content content) throws IOException {
    try (var stored = new SameBytes(file)) {
      write(stored, layout, content);
      return stored.isWholeFile();
    }
  }

  /** Writes the nodes and arcs with which every layout begins. */
  public void network(Network network, IntToDoubleFunction priceOfArc) throws IOException {
    names(network.nodes(), network::nodeName);
    integer(network.arcs());
    for (int arc = 0; arc < network.arcs(); arc++) {
      name(network.arcName(arc));
      integer(network.tail(arc));
      integer(network.head(arc));
      number(priceOfArc.applyAsDouble(arc));
    }
  }

  /** Writes a count, and that many names. */
  public void names(int count, IntFunction<String> names) throws IOException {
    integer(count);
    for (int index = 0; index < count; index++) {
      name(names.apply(index));
    }
  }

  private void name(String name) throws IOException {
    byte[] bytes = name.getBytes(UTF_8);
    integer(bytes.length);
    room(bytes.length).put(bytes);
  }

  public void integer(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  /** Writes one zero and one NaN: the tables have no more, and must give this file bit for bit. */
  public void number(double value) throws IOException {
    room(Double.BYTES).putLong(Double.doubleToLongBits(value + 0.0));
  }

  public void integers(int[] values) throws IOException {
    room(values.length * Integer.BYTES).asIntBuffer().put(values);
    buffer.position(buffer.position() + values.length * Integer.BYTES);
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      drain();
      buffer = bytes > buffer.capacity() ? ByteBuffer.allocate(bytes) : buffer;
    }
    return buffer;
  }

  private void drain() throws IOException {
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
