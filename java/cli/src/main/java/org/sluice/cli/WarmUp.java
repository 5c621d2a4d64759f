package org.sluice.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sluice.cli.display.Console;

/**
 * Runs each command once on the examples. The launchers have the JVM list the classes that this
 * loads, for its class-data archive.
 */
final class WarmUp {
  /** A word with {@code <} before it lies among the examples, and one with {@code >} is scratch. */
  private static final String COMMANDS =
      """
      solve <freight.mps --json
      generate pairs >pairs.txt.gz --commodities 50
      solve >pairs.txt.gz --json --out >routes
      solve <valley --start >routes --out >routes --report >page.html
      check <valley >routes
      solve <pipes.dmx
      solve <mills/mills.mps
      assign <braess/net.tntp <braess/trips.tntp --json --out >traffic --objective system --gap 1e-12
      assign <harbour --start >traffic --drop-unconnected
      bound gap <workshop.gap --json
      bound scp <stations.scp --method randomized --max-iterations 50
      fit <bikes.csv --l1 0.1 --intercept --gap 1e-12 --json --out >fit
      fit >spam.txt --loss logistic --l1 0.01
      """;

  private WarmUp() {}

  /** Takes the folder of the examples, and one for scratch files. */
  public static void main(String[] args) throws IOException {
    Console.ofProcess().out().flush();
    run(Path.of(args[0]), Files.createDirectories(Path.of(args[1])));
  }

  /** Returns the commands' exit codes. */
  static List<Integer> run(Path examples, Path scratch) throws IOException {
    Files.writeString(scratch.resolve("spam.txt"), "1 1:1 9:2e0\n-1 1:1 5:1\n-1 9:1\n");
    var nowhere = new PrintWriter(Writer.nullWriter());
    var console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
    List<Integer> codes = new ArrayList<>();
    for (String line : COMMANDS.lines().toList()) {
      String[] words = line.split(" ", -1);
      for (int at = 0; at < words.length; at++) {
        if (words[at].startsWith("<") || words[at].startsWith(">")) {
          Path folder = words[at].startsWith("<") ? examples : scratch;
          words[at] = folder.resolve(words[at].substring(1)).toString();
        }
      }
      codes.add(Main.run(console, words));
    }
    return codes;
  }
}
