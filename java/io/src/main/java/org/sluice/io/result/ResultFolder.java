package org.sluice.io.result;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sluice.io.FileFormatException;
import org.sluice.io.json.JsonObject;
import org.sluice.io.json.JsonText;
import org.sluice.io.text.Staging;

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

  /** The file that makes a folder a result. */
  public static final String SUMMARY = "summary.json";

  static final String OPTIONS = "options.json";
  private static final String FILES = "files";

  private ResultFolder() {}

  /** Refuses a target that {@link #write} would refuse, so that no solve is spent on it. */
  public static void requireWritable(Path folder) throws IOException {
    if (!Files.exists(folder, NOFOLLOW_LINKS)) {
      Staging.requireCreatable(folder);
      return;
    }
    Staging.requireWritableFolder(folder);
    List<Path> files = list(folder);
    Set<String> ours = earlierFiles(folder, files);
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      boolean isOurs = ours.contains(name) || Staging.isLitter(file);
      if (!Staging.isHidden(file) && !(isOurs && Files.isRegularFile(file, NOFOLLOW_LINKS))) {
        throw new FileFormatException(
            folder,
            "the folder holds %s, which is not part of an earlier result; name a new or empty folder"
                .formatted(name));
      }
    }
  }

  /**
   * The names of an earlier result's files. One that was killed in {@link #moveFiles} still has its
   * summary in the hidden folder.
   */
  private static Set<String> earlierFiles(Path folder, List<Path> files) throws IOException {
    boolean isResult = holdsSummary(folder);
    for (Path file : files) {
      isResult = isResult || (Staging.isHidden(file) && holdsSummary(file));
    }
    Set<String> names = new HashSet<>();
    if (isResult) {
      names.addAll(List.of(SUMMARY, OPTIONS));
      names.addAll(recordedFiles(folder));
    }
    return names;
  }

  private static boolean holdsSummary(Path folder) throws IOException {
    Path summary = folder.resolve(SUMMARY);
    try {
      return Files.isRegularFile(summary) && new JsonObject(summary).has("formatVersion");
    } catch (FileFormatException notOurs) {
      return false;
    }
  }

  private static List<String> recordedFiles(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    try {
      if (Files.isRegularFile(folder.resolve(OPTIONS))) {
        var options = new JsonObject(folder.resolve(OPTIONS));
        for (String item : options.items(FILES)) {
          names.add(options.text(item));
        }
      }
      return names;
    } catch (FileFormatException damaged) {
      return List.of();
    }
  }

  /**
   * Writes the result.
   *
   * @param options with the members of {@link org.sluice.io.result.options.StoredOptions#toJson}
   * @param attachments further files that lie in the folder, and are replaced with it
   */
  public static void write(
      Path folder,
      Tabulation tables,
      Summary summary,
      JsonText options,
      List<Attachment> attachments)
      throws IOException {
    requireWritable(folder);
    Path target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath();
    boolean inPlace = Files.exists(target) && !isMovable(target);
    Path staged = Staging.hiddenSibling(inPlace ? target.resolve(SUMMARY) : target);
    try {
      Staging.sweep(requireNonNull(Files.createDirectories(staged).getParent()));
      Staging.copyPermissions(target, staged);
      for (Attachment attachment : attachments) {
        attachment.writeTo(staged.resolve(String.valueOf(attachment.file().getFileName())));
      }
      fill(staged, tables, summary, options);
      if (inPlace) {
        moveFiles(staged, target);
      } else {
        moveFolder(staged, target);
      }
    } catch (IOException e) {
      throw Staging.explained(folder, e);
    } finally {
      Staging.delete(staged);
    }
  }

  private static void fill(Path staged, Tabulation tables, Summary summary, JsonText options)
      throws IOException {
    for (Table table : tables.tables()) {
      try (OutputStream out = Files.newOutputStream(staged.resolve(table.fileName()))) {
        tables.write(table, out);
      }
    }
    tables.writeOtherFiles(staged);
    List<String> names =
        list(staged).stream().map(file -> String.valueOf(file.getFileName())).toList();
    Files.writeString(staged.resolve(OPTIONS), options.add(FILES, names) + "\n");
    JsonText json = summary.addTo(new JsonText().add("formatVersion", FORMAT_VERSION));
    Files.writeString(staged.resolve(SUMMARY), json + "\n");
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
    requireWritable(target); // A user may have put something there meanwhile.
    Path earlier = Files.move(target, Staging.hiddenSibling(target), ATOMIC_MOVE);
    try {
      Files.move(staged, target, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(earlier, target, ATOMIC_MOVE);
      throw e;
    }
    Staging.delete(earlier);
  }

  /**
   * All old files go before a new one comes. The summary goes first and returns last, so a part
   * never passes for a result; the options, which name the files, do the opposite.
   */
  private static void moveFiles(Path staged, Path target) throws IOException {
    List<Path> files = list(target);
    Set<String> earlier = earlierFiles(target, files);
    Files.deleteIfExists(target.resolve(SUMMARY));
    for (Path file : files) {
      if (earlier.contains(String.valueOf(file.getFileName())) && !file.endsWith(OPTIONS)) {
        Files.deleteIfExists(file);
      }
    }
    Files.deleteIfExists(target.resolve(OPTIONS));
    Files.move(staged.resolve(OPTIONS), target.resolve(OPTIONS), ATOMIC_MOVE);
    for (Path file : list(staged)) {
      if (!file.endsWith(SUMMARY)) {
        Files.move(file, target.resolve(staged.relativize(file)), ATOMIC_MOVE);
      }
    }
    Files.move(staged.resolve(SUMMARY), target.resolve(SUMMARY), ATOMIC_MOVE);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
