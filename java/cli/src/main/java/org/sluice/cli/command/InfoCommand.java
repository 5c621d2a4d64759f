package org.sluice.cli.command;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
      JsonText methods = new JsonText();
      methodsByCommand().forEach(methods::add);
      console.out().println(text.add("threads", threads).add("methods", methods));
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
    String label = "Methods";
    for (Map.Entry<String, List<String>> methods : methodsByCommand().entrySet()) {
      console.field(label, methods.getKey() + ": " + String.join(", ", methods.getValue()));
      label = "";
    }
    return ExitCode.SUCCESS;
  }

  private static Map<String, List<String>> methodsByCommand() {
    Map<String, List<String>> methods = new LinkedHashMap<>();
    methods.put("solve", SolverFlags.METHODS);
    methods.put("assign", AssignmentFlags.METHODS);
    methods.put("bound", BoundFlags.METHODS);
    methods.put("fit", FitFlags.METHODS);
    return methods;
  }
}
