package org.sluice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sluice.cli.command.Commands;
import org.sluice.cli.flags.Choices;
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
    for (CommandLine command : parser.getSubcommands().values()) {
      for (OptionSpec option : List.copyOf(command.getCommandSpec().options())) {
        List<String> words = Choices.of(option);
        if (!words.isEmpty()) {
          offer(command.getCommandSpec(), option, words);
        }
      }
    }
    return AutoComplete.bash("sluice", parser);
  }

  private static void offer(CommandSpec command, OptionSpec option, List<String> words) {
    // The script names each list by its label, which several options share.
    String label = option.longestName().replace("-", "");
    command
        .remove(option)
        .addOption(option.toBuilder().paramLabel(label).completionCandidates(words).build());
  }
}
