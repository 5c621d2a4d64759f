package org.sluice.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sluice.cli.command.Commands;
import org.sluice.cli.flags.AssignmentFlags;
import org.sluice.cli.flags.BoundFlags;
import org.sluice.cli.flags.FitFlags;
import org.sluice.cli.flags.SolverFlags;
import org.sluice.io.json.JsonText;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the script that completes commands and options in bash and zsh. The build runs it. */
final class Completion {
  private Completion() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), script());
  }

  static String script() {
    CommandLine parser = Commands.parserOf(Commands.NAMES);
    offerMethods(parser, "solve", SolverFlags.METHODS);
    offerMethods(parser, "assign", AssignmentFlags.METHODS);
    offerMethods(parser, "bound", BoundFlags.METHODS);
    offerMethods(parser, "fit", FitFlags.METHODS);
    for (CommandLine command : parser.getSubcommands().values()) {
      for (OptionSpec option : List.copyOf(command.getCommandSpec().options())) {
        if (option.type().isEnum()) {
          List<String> words =
              Stream.of(option.type().getEnumConstants())
                  .map(each -> JsonText.word((Enum<?>) each))
                  .toList();
          offer(command.getCommandSpec(), option, words);
        }
      }
    }
    return AutoComplete.bash("sluice", parser);
  }

  private static void offerMethods(CommandLine parser, String name, List<String> methods) {
    CommandSpec command = requireNonNull(parser.getSubcommands().get(name)).getCommandSpec();
    offer(command, command.findOption("--method"), methods);
  }

  private static void offer(CommandSpec command, OptionSpec option, List<String> words) {
    // The script names each list by its label, which several options share.
    String label = option.longestName().replace("-", "");
    command
        .remove(option)
        .addOption(option.toBuilder().paramLabel(label).completionCandidates(words).build());
  }
}
