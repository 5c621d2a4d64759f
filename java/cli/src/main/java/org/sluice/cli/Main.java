package org.sluice.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.sluice.BackendUnavailableException;
import org.sluice.UnsuitableProblemException;
import org.sluice.cli.command.Commands;
import org.sluice.cli.command.ExitCode;
import org.sluice.cli.command.InterruptHook;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.Choices;
import org.sluice.cli.flags.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point: runs a command, and turns whatever ends it into a message and an exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.util.logging.SimpleFormatter.format", "sluice: warning: %5$s%n");
    Console console = Console.ofProcess();
    InterruptHook hook = InterruptHook.install(console);
    int code = ExitCode.OUR_FAULT;
    try {
      code = run(console, args);
    } finally {
      hook.finish(code);
    }
    System.exit(code);
  }

  static int run(Console console, String... args) {
    try {
      int code = Commands.run(console, args);
      // This also flushes.
      if (console.out().checkError()) {
        return fail(console, ExitCode.BAD_INPUT, "cannot write to standard output");
      }
      return code;
    } catch (CommandLine.ParameterException e) {
      console.problem(misuse(e));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
      console
          .err()
          .println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return ExitCode.BAD_INPUT;
    } catch (InterruptedIOException e) {
      return fail(console, ExitCode.STOPPED, InterruptHook.NO_RESULT);
    } catch (NoSuchFileException e) {
      return fail(console, ExitCode.BAD_INPUT, e.getFile() + ": no such file");
    } catch (AccessDeniedException e) {
      return fail(console, ExitCode.BAD_INPUT, e.getFile() + ": permission denied");
    } catch (IOException
        | UsageException
        | UnsuitableProblemException
        | BackendUnavailableException e) {
      return fail(console, ExitCode.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return fail(console, ExitCode.OUR_FAULT, outOfMemory(e));
    } catch (RuntimeException e) {
      console.problem("this is a fault in Sluice; please report it with the lines below");
      e.printStackTrace(console.err());
      return ExitCode.OUR_FAULT;
    }
  }

  /** Words an unknown choice as all other values that cannot be used are worded. */
  private static String misuse(CommandLine.ParameterException error) {
    ArgSpec argument = error.getArgSpec();
    if (argument != null && error.getCause() instanceof Choices.Unknown unknown) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      return name + " " + unknown.getMessage();
    }
    return String.valueOf(error.getMessage());
  }

  private static int fail(Console console, int code, String message) {
    console.problem(message);
    return code;
  }

  private static String outOfMemory(OutOfMemoryError error) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    if (String.valueOf(error.getMessage()).contains("native")) {
      return "out of memory outside the heap (%s); give the process more, or leave it more by a heap below the present %s MB, as in SLUICE_OPTS=-Xmx%sm"
          .formatted(error.getMessage(), megabytes, megabytes / 2);
    }
    return "out of memory (%s) with a heap of %s MB; give more, as in SLUICE_OPTS=-Xmx%sg"
        .formatted(error.getMessage(), megabytes, 1 + megabytes / 512);
  }
}
