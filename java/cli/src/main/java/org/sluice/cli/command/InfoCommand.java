package org.sluice.cli.command;

import java.io.IOException;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.AssignmentFlags;
import org.sluice.cli.flags.BoundFlags;
import org.sluice.cli.flags.FitFlags;
import org.sluice.cli.flags.SolverFlags;
import org.sluice.io.json.JsonText;
import org.sluice.linalg.BackendInfo;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(description = "Show the backend, BLAS file, vector level and methods.")
final class InfoCommand implements Command {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (default), openblas, mkl or java.")
  Backend backend = Backend.AUTO;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public int run(Console console) throws IOException {
    BackendInfo info = BackendLoader.start(backend).await();
    int threads = SolveOptions.defaults().threads();
    if (json) {
      JsonText text =
          new JsonText().add("version", Commands.version()).add("backend", info.backend());
      info.blasFile().ifPresent(file -> text.add("blasFile", file.toString()));
      info.vectorLevel().ifPresent(level -> text.add("vectorLevel", level));
      info.fallbackCause().ifPresent(cause -> text.add("fallbackCause", cause));
      text.add("threads", threads).add("methods", SolverFlags.METHODS);
      text.add("assignMethods", AssignmentFlags.METHODS).add("boundMethods", BoundFlags.METHODS);
      console.out().println(text.add("fitMethods", FitFlags.METHODS));
      return ExitCode.SUCCESS;
    }
    console.field("Version", Commands.version());
    console.field("Java", Runtime.version() + " on " + System.getProperty("os.arch"));
    console.field("Backend", JsonText.word(info.backend()));
    info.fallbackCause().ifPresent(cause -> console.field("Because", cause));
    info.blasFile().ifPresent(file -> console.field("BLAS file", file.toString()));
    info.vectorLevel().ifPresent(level -> console.field("Vector level", level));
    console.field("Threads", Integer.toString(threads));
    console.field("Heap limit", (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    console.field("Methods", "solve: " + String.join(", ", SolverFlags.METHODS));
    console.field("", "assign: " + String.join(", ", AssignmentFlags.METHODS));
    console.field("", "bound: " + String.join(", ", BoundFlags.METHODS));
    console.field("", "fit: " + String.join(", ", FitFlags.METHODS));
    return ExitCode.SUCCESS;
  }
}
