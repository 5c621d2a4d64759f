package org.sluice.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.sluice.BackendUnavailableException;
import org.sluice.UnsuitableProblemException;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.UsageException;
import picocli.CommandLine;

/** The entry point: runs a command, and turns whatever ends it into a message and an exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.util.logging.SimpleFormatter.format", "sluice: warning: %5$s%n");
    InterruptHook hook = new InterruptHook(Thread.currentThread());
    Runtime.getRuntime().addShutdownHook(hook);
    int code = ExitCode.OUR_FAULT;
    try {
      code = run(Console.ofProcess(), args);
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
      console.problem(String.valueOf(e.getMessage()));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
      console
          .err()
          .println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
      return ExitCode.BAD_INPUT;
    } catch (InterruptedIOException e) {
      return fail(console, ExitCode.STOPPED, "interrupted before there was a result");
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

  private static int fail(Console console, int code, String message) {
    console.problem(message);
    return code;
  }

  private static String outOfMemory(OutOfMemoryError error) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory (%s) with a heap of %s MB; give more, as in SLUICE_OPTS=-Xmx%sg"
        .formatted(error.getMessage(), megabytes, 1 + megabytes / 512);
  }

  /** Turns Ctrl-C or a termination signal into an interrupt, and lets the command end by itself. */
  private static final class InterruptHook extends Thread {
    /** Time to write any result. Only a read that blocks, as from a terminal, takes longer. */
    private static final int PATIENCE_SECONDS = 60;

    private final Thread command;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int code = ExitCode.STOPPED;

    InterruptHook(Thread command) {
      this.command = command;
    }

    void finish(int exitCode) {
      code = exitCode;
      finished.countDown();
    }

    @Override
    public void run() {
      if (finished.getCount() == 0) {
        return;
      }
      command.interrupt();
      try {
        finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      // Otherwise the exit code would be that of the signal.
      Runtime.getRuntime().halt(code);
    }
  }
}
