package org.sluice.io.result.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.sluice.flow.Network;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingStart;
import org.sluice.io.FileFormatException;
import org.sluice.io.result.ResultFolder;

/**
 * A result's routes and prices once more, in binary: parsing a million arcs of {@code paths.csv} in
 * a cold JVM would take longer than the solve that they start.
 *
 * <pre>
 * MAGIC
 * nodes   name...
 * arcs    (name tail head price)...
 * routes  flow...  length...  arc...
 * </pre>
 *
 * Numbers are big-endian ints and doubles, and a name is its length and its UTF-8 bytes.
 */
public final class StartFile {
  /** "SLS" and the layout's version. */
  private static final int MAGIC = 0x534C5301;

  private StartFile() {}

  /** Reads the start that a stored result of any status gives. */
  public static RoutingStart read(Path folder) throws IOException {
    Path file = folder.resolve(ResultFolder.START);
    if (!Files.isRegularFile(file)) {
      throw new FileFormatException(
          folder,
          "there is no %s here; name a folder that solve --out wrote for origin-destination pairs"
              .formatted(ResultFolder.START));
    }
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
    try {
      if (in.getInt() != MAGIC) {
        throw new FileFormatException(file, "this Sluice did not write the file; solve without it");
      }
      RoutingStart.Builder start = RoutingStart.builder();
      readArcs(in, start);
      readRoutes(in, start);
      return start.build();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      var failure = new FileFormatException(file, "the data is damaged or cut short");
      failure.initCause(e);
      throw failure;
    }
  }

  private static void readArcs(ByteBuffer in, RoutingStart.Builder start) {
    String[] nodes = new String[backed(in.getInt(), in.remaining() / Integer.BYTES)];
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = readName(in);
    }
    for (int left = in.getInt(); left > 0; left--) {
      start.addArc(readName(in), nodes[in.getInt()], nodes[in.getInt()], in.getDouble());
    }
  }

  private static String readName(ByteBuffer in) {
    byte[] bytes = new byte[backed(in.getInt(), in.remaining())];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  private static void readRoutes(ByteBuffer in, RoutingStart.Builder start) {
    double[] flows = new double[backed(in.getInt(), in.remaining() / Double.BYTES)];
    in.asDoubleBuffer().get(flows);
    IntBuffer rest = in.position(in.position() + flows.length * Double.BYTES).asIntBuffer();
    int[] numbers = new int[rest.remaining()];
    rest.get(numbers);
    int next = flows.length;
    for (int route = 0; route < flows.length; route++) {
      int end = next + backed(numbers[route], numbers.length - next);
      start.addRoute(flows[route], Arrays.copyOfRange(numbers, next, end));
      next = end;
    }
  }

  /** Holds a count against what is left of the file, before anything is allocated from it. */
  private static int backed(int count, int most) {
    if (count < 0 || count > most) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  static void write(RoutingAnswer answer, OutputStream target) throws IOException {
    var out = new DataOutputStream(new BufferedOutputStream(target, 1 << 16));
    out.writeInt(MAGIC);
    writeArcs(answer.problem, answer.prices, out);
    out.writeInt(answer.routes.size());
    for (Route route : answer.routes) {
      out.writeDouble(withoutSignedZero(route.flow()));
    }
    for (Route route : answer.routes) {
      out.writeInt(route.length());
    }
    for (Route route : answer.routes) {
      ByteBuffer arcs = ByteBuffer.allocate(route.length() * Integer.BYTES);
      arcs.asIntBuffer().put(route.arcs());
      out.write(arcs.array());
    }
    out.flush();
  }

  private static void writeArcs(Network network, double[] prices, DataOutputStream out)
      throws IOException {
    out.writeInt(network.nodes());
    for (int node = 0; node < network.nodes(); node++) {
      writeName(network.nodeName(node), out);
    }
    out.writeInt(network.arcs());
    for (int arc = 0; arc < network.arcs(); arc++) {
      int joint = network.jointCapacityOf(arc);
      writeName(network.arcName(arc), out);
      out.writeInt(network.tail(arc));
      out.writeInt(network.head(arc));
      out.writeDouble(joint == Network.NONE ? 0 : withoutSignedZero(prices[joint]));
    }
  }

  private static void writeName(String name, DataOutputStream out) throws IOException {
    byte[] bytes = name.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** The tables have one zero, and this file must follow from them bit for bit. */
  private static double withoutSignedZero(double value) {
    return value + 0.0;
  }

  /** Whether a file has the checksum of what {@link #write} gives for an answer. */
  static boolean matches(Path file, RoutingAnswer answer) throws IOException {
    try (var expected = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        var stored = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      write(answer, expected);
      stored.transferTo(OutputStream.nullOutputStream());
      return stored.getChecksum().getValue() == expected.getChecksum().getValue();
    }
  }
}
