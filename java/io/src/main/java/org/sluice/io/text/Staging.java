package org.sluice.io.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.sluice.io.FileFormatException;

/** The hidden names under which output is written, until a rename shows it whole. */
public final class Staging {
  private static final String PREFIX = ".sluice-";
  private static final String SUFFIX = ".part";
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db");

  /** Nothing is written for this long, so what is older was left by a run that was killed. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private Staging() {}

  /** An unused name in the same folder, from which a rename is atomic. */
  public static Path hiddenSibling(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(PREFIX + unique + SUFFIX);
  }

  public static boolean isHidden(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
  }

  /** Tells whether a file is what a file manager leaves in any folder that it has shown. */
  public static boolean isLitter(Path file) {
    return LITTER.contains(String.valueOf(file.getFileName()));
  }

  /**
   * Refuses a path under which no file or folder could be made, so that no solve is spent on it.
   */
  public static void requireCreatable(Path target) throws FileFormatException {
    Path ancestor = target.toAbsolutePath().getParent();
    while (ancestor != null && !Files.exists(ancestor)) {
      ancestor = ancestor.getParent();
    }
    requireWritableFolder(ancestor == null ? target : ancestor);
  }

  public static void requireWritableFolder(Path folder) throws FileFormatException {
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new FileFormatException(folder, "this is not a folder that a result can be written to");
    }
  }

  /** Keeps what replaces a private file or folder private. */
  public static void copyPermissions(Path target, Path hidden) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(target);
      // A file system that has no permissions shows the same for all, and refuses any change.
      if (!wanted.equals(Files.getPosixFilePermissions(hidden))) {
        Files.setPosixFilePermissions(hidden, wanted);
      }
    }
  }

  /** Deletes a hidden file, or a hidden folder with its files. */
  public static void delete(Path hidden) throws IOException {
    if (Files.isDirectory(hidden, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(hidden)) {
        for (Path file : files) {
          if (isHidden(file)) {
            delete(file);
          } else {
            Files.delete(file);
          }
        }
      }
    }
    Files.deleteIfExists(hidden);
  }

  /** Deletes what killed runs left in a folder, as far as it can. */
  public static void sweep(Path folder) {
    Instant limit = Instant.now().minus(ABANDONED);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (isHidden(file) && Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
          delete(file);
        }
      }
    } catch (IOException anotherUsers) {
      // They only take room, which is no reason to fail a run.
    }
  }

  /** A failure to write under a hidden name, as one of the target. */
  public static IOException explained(Path target, IOException failure) {
    if (failure instanceof InterruptedIOException || failure instanceof FileFormatException) {
      return failure;
    }
    Throwable cause = failure instanceof Unwritten ? requireNonNull(failure.getCause()) : failure;
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return new Unwritten(
        target
            + ": not written ("
            + Objects.requireNonNullElse(reason, cause.getClass().getSimpleName())
            + ")",
        cause);
  }

  private static final class Unwritten extends IOException {
    private static final long serialVersionUID = 1L;

    Unwritten(String message, Throwable cause) {
      super(message, cause);
    }
  }
}
