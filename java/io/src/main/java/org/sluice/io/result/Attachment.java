package org.sluice.io.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sluice.io.text.StagedFile;

/** A further file of a run, such as its report. */
public record Attachment(Path file, Content content) {
  /** Writes the file's text. */
  public interface Content {
    void write(Writer out) throws IOException;
  }

  /** Writes the file under some name, whole or not at all. */
  public void writeTo(Path target) throws IOException {
    try (var staged = new StagedFile(target)) {
      content.write(staged.writer());
      staged.commit();
    }
  }

  /** Whether the file is to lie right in a folder, which need not exist yet. */
  public static boolean isIn(Path file, Path folder) throws IOException {
    Path parent = file.toAbsolutePath().normalize().getParent();
    if (parent != null && Files.exists(parent) && Files.exists(folder)) {
      return Files.isSameFile(parent, folder);
    }
    return folder.toAbsolutePath().normalize().equals(parent);
  }
}
