package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sluice.cli.flags.AssignmentFlags;
import org.sluice.cli.flags.MapFlags;
import org.sluice.cli.flags.TrafficFlags;
import org.sluice.cli.job.TrafficJob;
import org.sluice.flow.traffic.TrafficSolver;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.options.StoredOptions;
import org.sluice.io.result.options.TrafficTerms;
import org.sluice.io.result.traffic.TrafficCase;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Assign traffic to a congested network.")
final class AssignCommand extends SolvingCommand {
  @Parameters(index = "0", paramLabel = "NET", description = "A TNTP network, or a GMNS folder.")
  Path network = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "TRIPS",
      description = "The trips of each user class. A folder's default is its demand.csv.")
  List<Path> trips = new ArrayList<>();

  @Mixin AssignmentFlags assignmentFlags = new AssignmentFlags();
  @Mixin TrafficFlags trafficFlags = new TrafficFlags();
  @Mixin MapFlags mapFlags = new MapFlags();

  @Override
  MapFlags mapFlags() {
    return mapFlags;
  }

  @Override
  Task read(Inputs inputs, double gap) throws IOException {
    TrafficTerms terms = trafficFlags.terms(inputs, network, trips, /* stores= */ folder != null);
    TrafficSolver solver = assignmentFlags.solver();
    var input = new TrafficCase(inputs, network, terms);

    JsonText stored = new StoredOptions(inputs.options(), gap, terms).toJson();
    assignmentFlags.addTo(stored);
    return new Task(network, new TrafficJob(input, solver), stored);
  }
}
