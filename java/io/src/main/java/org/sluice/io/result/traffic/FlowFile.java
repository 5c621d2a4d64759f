package org.sluice.io.result.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.result.TableComparison;
import org.sluice.io.text.Decimals;

/** The links' flows and costs as a TNTP flow file: a header, and a line with tabs for each link. */
final class FlowFile {
  private static final String HEADER = "From\tTo\tVolume\tCost";

  private FlowFile() {}

  static void write(Path file, TrafficAnswer answer) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append(HEADER).append('\n');
      for (int arc = 0; arc < answer.problem.arcs(); arc++) {
        out.append(line(answer, arc)).append('\n');
      }
    }
  }

  private static String line(TrafficAnswer answer, int arc) {
    TrafficProblem problem = answer.problem;
    return String.join(
        "\t",
        problem.nodeName(problem.tail(arc)),
        problem.nodeName(problem.head(arc)),
        Decimals.format(answer.flows.totalFlow(arc)),
        Decimals.format(answer.flows.cost(0, arc)));
  }

  /** The first way in which a stored file is not that of an answer. */
  static Optional<String> difference(Path file, TrafficAnswer answer) throws IOException {
    List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    if (lines.size() != answer.problem.arcs() + 1 || !lines.get(0).equals(HEADER)) {
      return Optional.of(file + ": the file must have its header, and then one line for each link");
    }
    for (int arc = 0; arc < answer.problem.arcs(); arc++) {
      String expected = line(answer, arc);
      if (!agree(lines.get(arc + 1).split("\t", -1), expected.split("\t", -1))) {
        return Optional.of(
            "%s:%s: the instance and the routes give '%s'"
                .formatted(file, arc + 2, expected.replace('\t', ' ')));
      }
    }
    return Optional.empty();
  }

  private static boolean agree(String[] stored, String[] expected) {
    boolean agree = stored.length == expected.length;
    for (int field = 0; agree && field < stored.length; field++) {
      double number = field < stored.length - 2 ? Double.NaN : Decimals.parse(expected[field]);
      agree =
          stored[field].equals(expected[field])
              || (Double.isFinite(number)
                  && TableComparison.agree(Decimals.parse(stored[field]), number));
    }
    return agree;
  }
}
