package org.sluice.cli.command;

import java.io.IOException;
import org.sluice.cli.display.Console;

/** A command, with its arguments filled in by picocli. */
interface Command {
  /** Runs the command, and returns its {@link ExitCode}. */
  int run(Console console) throws IOException;
}
