package consumer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.sluice.Result;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.io.FlowFiles;

/** Solves a folder of tables by paths, and again from a compressed file of its node-arc form. */
final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    var pairs = FlowFiles.readRouting(Path.of(args[0]));
    Path packed = Path.of(args[1], "copy.mps.bz2");
    FlowFiles.write(pairs, packed);
    print(RoutingSolver.auto().solve(pairs));
    print(FlowSolver.auto().solve(FlowFiles.read(packed)));
  }

  private static void print(Result result) {
    System.out.printf(
        Locale.ROOT, "%s %.2f %s%n", result.status(), result.objective(), result.backend());
  }
}
