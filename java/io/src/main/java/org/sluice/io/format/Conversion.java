package org.sluice.io.format;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.forms.ProgramForm;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.mps.MpsWriter;
import org.sluice.io.mps.Programs;
import org.sluice.io.network.DimacsWriter;
import org.sluice.io.network.FourFileWriter;
import org.sluice.io.routing.PairFileWriter;
import org.sluice.io.routing.TableFolder;
import org.sluice.io.routing.TableFolderWriter;

/** Writes problems in the format that a file's name asks for. */
public final class Conversion {

  private Conversion() {}

  public static void write(FlowProblem problem, Path target) throws IOException {
    switch (Format.ofName(target)) {
      case MPS -> MpsWriter.write(Programs.toFile(ProgramForm.of(problem), target), target);
      case FOUR_FILES -> FourFileWriter.write(problem, target);
      case DIMACS -> DimacsWriter.write(problem, target);
      case PAIR_FILE, TABLES, CONSTRAINED_TABLES ->
          throw new FileFormatException(
              target,
              "for a problem in node-arc form, the name must end in .mps, .nod, .dmx or .min");
    }
  }

  public static void write(RoutingProblem problem, Path target) throws IOException {
    if (problem.objective() != RoutingProblem.Objective.COST) {
      throw new FileFormatException(
          target, "no format holds the objective of least utilization; write that of least cost");
    }
    switch (Format.ofName(target)) {
      case PAIR_FILE -> PairFileWriter.write(problem, target);
      case TABLES -> TableFolderWriter.write(problem, target);
      default -> write(nodeArcForm(problem, target), target);
    }
  }

  /** Converts a file. From MPS to MPS, the program keeps its names and need not be a flow. */
  public static void convert(Source source, Path target) throws IOException {
    Format wanted = Format.ofName(target);
    if (source.format().holdsPairs()) {
      write(source.readRouting(), target);
    } else if (source.format() == Format.MPS && wanted == Format.MPS) {
      MpsWriter.write(source.readMps(), target);
    } else {
      NodeArcInstance instance = source.readNodeArc();
      if (instance.maximizes()) {
        throw new FileFormatException(
            target,
            "this format always minimizes, but " + source.path() + " maximizes; write .mps");
      }
      write(instance.problem(), target);
    }
  }

  /** The form with one commodity for each origin. A refusal names {@code file}. */
  static FlowProblem nodeArcForm(RoutingProblem problem, Path file) throws FileFormatException {
    var form = new NodeArcForm(problem);
    TableFolder.requireRoom(form.variables(), file, "keep the problem as pairs");
    try {
      return form.flowProblem();
    } catch (UnsuitableProblemException tooLarge) {
      throw new FileFormatException(file, String.valueOf(tooLarge.getMessage()));
    }
  }
}
