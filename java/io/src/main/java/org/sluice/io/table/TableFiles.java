package org.sluice.io.table;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Compression;

/** Finds the tables of a folder. */
public final class TableFiles {
  private TableFiles() {}

  /** The table's file, in any letter case and compression, if there is one. */
  public static @Nullable Path find(Path folder, String table) throws IOException {
    Path found = null;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.equalsIgnoreCase(table + Compression.ofName(file).extension())) {
          if (found != null) {
            throw new FileFormatException(
                folder, "both " + found.getFileName() + " and " + name + " are here; remove one");
          }
          found = file;
        }
      }
    }
    return found;
  }
}
