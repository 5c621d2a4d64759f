package org.sluice.io.result;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.StagedFile;

/**
 * Writes a result to a folder, whole or not at all. The files are written to a hidden folder, which
 * then takes the place of the target. Nothing but an earlier result is ever replaced.
 */
public final class ResultFolder {
  /** The file from which a later run starts. */
  public static final String START = "start.bin";

  /** The links' flows of a traffic assignment, as other programs of that field read them. */
  public static final String FLOW_FILE = "flow.tntp";

  static final int FORMAT_VERSION = 1;
  static final String SUMMARY = "summary.json";
  static final String OPTIONS = "options.json";

  private ResultFolder() {}

  /** Refuses a target that {@link #write} would refuse, so that no solve is spent on it. */
  public static void requireWritable(Path folder) throws IOException {
    if (!Files.exists(folder, NOFOLLOW_LINKS)) {
      Path ancestor = folder.toAbsolutePath();
      while (!Files.exists(ancestor) && ancestor.getParent() != null) {
        ancestor = ancestor.getParent();
      }
      requireWritableFolder(ancestor);
      return;
    }
    requireWritableFolder(folder);
    List<Path> files = list(folder);
    boolean earlierResult = holdsSummary(folder);
    for (Path file : files) {
      if (!earlierResult || !isResultFile(file)) {
        throw new FileFormatException(
            folder,
            "the folder holds "
                + file.getFileName()
                + ", which is not part of an earlier result; name a new or empty folder");
      }
    }
  }

  private static void requireWritableFolder(Path folder) throws FileFormatException {
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new FileFormatException(folder, "this is not a folder that a result can be written to");
    }
  }

  private static boolean holdsSummary(Path folder) throws IOException {
    Path summary = folder.resolve(SUMMARY);
    try {
      return Files.isRegularFile(summary) && new JsonObject(summary).has("formatVersion");
    } catch (FileFormatException notOurs) {
      return false;
    }
  }

  private static boolean isResultFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        && (name.equals(SUMMARY)
            || name.equals(OPTIONS)
            || name.equals(START)
            || name.equals(FLOW_FILE)
            || Arrays.stream(Table.values()).anyMatch(table -> table.fileName().equals(name)));
  }

  /** Writes the result; {@code options} must hold the members of {@link StoredOptions#toJson}. */
  public static void write(Path folder, Tabulation tabulation, Summary summary, JsonText options)
      throws IOException {
    requireWritable(folder);
    Path target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath();
    boolean inPlace = Files.exists(target) && !isMovable(target);
    Path staged =
        Files.createDirectories(
            StagedFile.hiddenSibling(inPlace ? target.resolve(SUMMARY) : target));
    try {
      for (Table table : tabulation.tables()) {
        try (OutputStream out = Files.newOutputStream(staged.resolve(table.fileName()))) {
          tabulation.write(table, out);
        }
      }
      tabulation.writeOtherFiles(staged);
      Files.writeString(staged.resolve(OPTIONS), options + "\n");
      JsonText json = summary.addTo(new JsonText().add("formatVersion", FORMAT_VERSION));
      Files.writeString(staged.resolve(SUMMARY), json + "\n");
      if (inPlace) {
        moveFiles(staged, target);
      } else {
        moveFolder(staged, target);
      }
    } finally {
      deleteResult(staged);
    }
  }

  /** A mount point cannot be renamed, and the working directory must not be. */
  private static boolean isMovable(Path folder) throws IOException {
    Path parent = folder.getParent();
    return parent != null
        && Files.isWritable(parent)
        && Files.getFileStore(parent).equals(Files.getFileStore(folder))
        && !Files.isSameFile(folder, folder.getFileSystem().getPath("."));
  }

  private static void moveFolder(Path staged, Path target) throws IOException {
    if (!Files.exists(target)) {
      Files.move(staged, target, ATOMIC_MOVE);
      return;
    }
    Path earlier = Files.move(target, StagedFile.hiddenSibling(target), ATOMIC_MOVE);
    try {
      Files.move(staged, target, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(earlier, target, ATOMIC_MOVE);
      throw e;
    }
    deleteResult(earlier);
  }

  /** The summary goes first and returns last, so a mixed folder never passes for a result. */
  private static void moveFiles(Path staged, Path target) throws IOException {
    Files.deleteIfExists(target.resolve(SUMMARY));
    deleteResultFiles(target);
    for (Path file : list(staged)) {
      if (!file.endsWith(SUMMARY)) {
        Files.move(file, target.resolve(staged.relativize(file)), ATOMIC_MOVE);
      }
    }
    Files.move(staged.resolve(SUMMARY), target.resolve(SUMMARY), ATOMIC_MOVE);
  }

  private static void deleteResult(Path folder) throws IOException {
    if (Files.exists(folder)) {
      deleteResultFiles(folder);
      Files.delete(folder);
    }
  }

  private static void deleteResultFiles(Path folder) throws IOException {
    for (Path file : list(folder)) {
      if (isResultFile(file)) {
        Files.delete(file);
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
