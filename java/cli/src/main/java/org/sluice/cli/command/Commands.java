package org.sluice.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.Choices;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Parses the arguments and runs the command that they name. */
public final class Commands {
  public static final List<String> NAMES =
      List.of("solve", "assign", "bound", "fit", "check", "convert", "generate", "info");

  static {
    // picocli would otherwise load Groovy, java.sql and java.time just to see if they are there.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.sql.*,java\\.time.*");
  }

  private Commands() {}

  public static int run(Console console, String... args) throws IOException {
    BackendLoader.anticipate(args);
    // Reflection is most of picocli's start-up, so only the command that is named is inspected.
    boolean named = args.length > 0 && NAMES.contains(args[0]);
    CommandLine parser = parserOf(named ? List.of(args[0]) : NAMES);
    ParseResult parsed = parser.parseArgs(args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      last.commandSpec().commandLine().usage(console.out());
      return ExitCode.SUCCESS;
    }
    if (parsed.isVersionHelpRequested()) {
      console.out().println("sluice " + version());
      return ExitCode.SUCCESS;
    }
    if (last.commandSpec().userObject() instanceof Command command) {
      return command.run(console);
    }
    parser.usage(console.err());
    return ExitCode.BAD_INPUT;
  }

  /** The version in the jar's manifest. */
  static String version() {
    return Objects.requireNonNullElse(
        Commands.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  public static CommandLine parserOf(List<String> names) {
    CommandSpec root = CommandSpec.create().name("sluice").addOption(help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .description("Network flows, traffic, bounds and fits, each with its proof.")
        .footer(
            "",
            "Exit codes: 0 done; 1 our fault; 2 bad input or usage; 3 infeasible or",
            "unbounded; 4 stopped early; 5 a stored result failed its check.");
    for (String name : names) {
      CommandSpec command = CommandSpec.forAnnotatedObject(create(name)).addOption(help());
      command.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
      root.addSubcommand(name, command);
    }
    CommandLine parser = new CommandLine(root).setExpandAtFiles(false);
    parser.getSubcommands().values().forEach(Choices::teach);
    return parser;
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static Command create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "assign" -> new AssignCommand();
      case "bound" -> new BoundCommand();
      case "fit" -> new FitCommand();
      case "check" -> new CheckCommand();
      case "convert" -> new ConvertCommand();
      case "generate" -> new GenerateCommand();
      default -> new InfoCommand();
    };
  }
}
