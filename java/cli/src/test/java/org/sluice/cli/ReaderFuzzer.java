package org.sluice.cli;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sluice.SolveOptions;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.FlowFiles;
import org.sluice.io.ProgramFiles;
import org.sluice.io.ReadOptions;
import org.sluice.io.TrafficFiles;
import org.sluice.io.bound.GeneralizedAssignment;
import org.sluice.io.bound.SetCovering;
import org.sluice.io.data.Dataset;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.format.Source;
import org.sluice.io.input.Inputs;
import org.sluice.io.map.Coordinates;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.nodearc.NodeArcAudit;
import org.sluice.io.result.options.TrafficTerms;
import org.sluice.io.result.routing.RoutingAudit;
import org.sluice.io.result.traffic.TrafficAudit;
import org.sluice.io.result.traffic.TrafficCase;

/**
 * Jazzer's target. An input's first byte chooses one file of a valid instance or stored result, and
 * the rest takes its place. Reading must then succeed, or give one line that names a file.
 */
public final class ReaderFuzzer {
  private interface Reading {
    Object of(Path folder) throws IOException;
  }

  private record Target(Path folder, Path file, Reading reading) {}

  private static final Inputs INPUTS = new Inputs(ReadOptions.defaults());
  private static final List<Target> TARGETS = new ArrayList<>();

  private ReaderFuzzer() {}

  /** Makes the valid files, and writes each as a first input. Takes a scratch folder. */
  public static void fuzzerInitialize(String[] args) throws IOException {
    Path scratch = Path.of(args[0]);
    Path files = Files.createDirectories(scratch.resolve("files"));
    makeFiles(files);
    Path memory = Jimfs.newFileSystem(Configuration.unix()).getPath("/in");
    for (Path source : List.of(Run.FREIGHT.getParent(), files)) {
      for (Path file : filesIn(source)) {
        Path copy = memory.resolve(source.relativize(file).toString().replace('\\', '/'));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    addInstances(memory);
    addResults(memory);
    for (int number = 0; number < TARGETS.size(); number++) {
      Target target = TARGETS.get(number);
      target.reading.of(target.folder);
      Path seed = Files.write(scratch.resolve("corpus/" + number), new byte[] {(byte) number});
      Files.write(seed, Files.readAllBytes(target.file), java.nio.file.StandardOpenOption.APPEND);
    }
  }

  private static void makeFiles(Path files) throws IOException {
    Run.of("generate", "grid", "--nodes", 4, "--commodities", 2, files.resolve("four/a.nod"))
        .exits(0);
    Run.of("generate", "pairs", "--nodes", 4, "--commodities", 2, files.resolve("pairs.txt"))
        .exits(0);
    Files.writeString(files.resolve("svm"), "1 1:2 3:-1e2 # a\n-1 qid:2 2:1\n");
    Files.writeString(files.resolve("places"), "node X Y ;\n1 0 0 ;\n2 1.5 2 ;\n");
    Files.writeString(
        files.resolve("german.csv"), "Titel;;\na;b;y\n1.234,5;\"2\";3\n1;2,5;1.000\n");
    Files.writeString(
        files.resolve("a.qps"),
        """
        NAME
        OBJSENSE MAX
        ROWS
         N c
         E r
        COLUMNS
         x c 1 r 1
         y r 2
        RHS
         r 4
        RANGES
         r 1
        BOUNDS
         UP b x 3
         MI b y
        QUADOBJ
         x x -2
        ENDATA
        """);
    Path products = Files.createDirectories(files.resolve("products"));
    Files.writeString(products.resolve("a.nod"), "2 3 2 1\n");
    Files.writeString(products.resolve("a.arc"), "1 2 -1 1 5 -1 -1 1\n2 3 1 1 -1 1 3 0\n");
    Files.writeString(products.resolve("a.mut"), "1 9\n");
    Files.writeString(products.resolve("a.sup"), "1 3 1 2\n");
    List<String> options = List.of("--backend", "java", "--out");
    Run.of("solve", Run.FREIGHT, options, files.resolve("flow")).exits(0);
    Run.of("solve", Run.VALLEY, options, files.resolve("routes")).exits(0);
    Run.of("assign", Run.HARBOUR, options, files.resolve("traffic")).exits(0);
  }

  private static void addInstances(Path in) throws IOException {
    for (String name : List.of("freight.mps", "pipes.dmx", "pairs.txt", "quota", "valley")) {
      add(in.resolve(name), FlowFiles::read);
    }
    add(in.resolve("four"), folder -> FlowFiles.read(folder.resolve("a.nod")));
    add(in.resolve("products"), folder -> FlowFiles.read(folder.resolve("a.nod")));
    add(in.resolve("a.qps"), ProgramFiles::read);
    add(
        in.resolve("mills"),
        at ->
            ProgramFiles.readBlocks(
                at.resolve("mills.dec"), ProgramFiles.read(at.resolve("mills.mps"))));
    add(
        in.resolve("braess"),
        at -> TrafficFiles.read(at.resolve("net.tntp"), at.resolve("trips.tntp")));
    add(in.resolve("harbour"), at -> Coordinates.ofInstance(INPUTS, at, TrafficFiles.read(at)));
    RoutingProblem pairs = FlowFiles.readRouting(in.resolve("pairs.txt"));
    add(in.resolve("places"), file -> Coordinates.read(INPUTS, file, pairs));
    add(in.resolve("workshop.gap"), file -> GeneralizedAssignment.read(INPUTS, file));
    add(in.resolve("stations.scp"), file -> SetCovering.read(INPUTS, file));
    for (String name : List.of("bikes.csv", "german.csv", "svm")) {
      add(in.resolve(name), file -> Dataset.read(INPUTS, file, null).leastSquares());
    }
  }

  private static void addResults(Path in) throws IOException {
    try (Source source = Source.open(INPUTS, Run.FREIGHT)) {
      NodeArcInstance freight = source.readNodeArc();
      add(in.resolve("flow"), at -> NodeArcAudit.verify(new StoredResult(at), freight, 1e-6));
    }
    RoutingProblem valley = FlowFiles.readRouting(Run.VALLEY);
    add(in.resolve("routes"), at -> RoutingAudit.verify(new StoredResult(at), valley, 1e-6));
    var terms = (TrafficTerms) new StoredResult(in.resolve("traffic")).options().terms();
    var harbour =
        new TrafficCase(
            INPUTS, Run.HARBOUR, terms.withFiles(List.of(Run.HARBOUR.resolve("demand.csv"))));
    add(
        in.resolve("traffic"),
        at -> TrafficAudit.verify(new StoredResult(at), harbour, SolveOptions.defaults()));
  }

  private static void add(Path folder, Reading reading) throws IOException {
    filesIn(folder).forEach(file -> TARGETS.add(new Target(folder, file, reading)));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    Target target = TARGETS.get(Byte.toUnsignedInt(input[0]) % TARGETS.size());
    byte[] valid = Files.readAllBytes(target.file);
    Files.write(target.file, Arrays.copyOfRange(input, 1, input.length));
    try {
      target.reading.of(target.folder);
    } catch (FileFormatException refusal) {
      if (!refusal.getMessage().matches("(?d)/in/[^\\n\\r\\x1b]+")) {
        throw new AssertionError("not one line that names the file", refusal);
      }
    } finally {
      Files.write(target.file, valid);
    }
  }
}
