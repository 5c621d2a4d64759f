package org.sluice.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.io.result.Attachment;
import org.sluice.io.text.Compression;
import org.sluice.io.text.StagedFile;
import picocli.CommandLine.Option;

/** The option that asks for a page of the result. */
public final class ReportFlags {
  @Option(names = "--report", paramLabel = "FILE.html", description = "Write the result as a page.")
  public @Nullable Path report;

  /** Refuses what could not be written, so that no solve is spent on it. */
  public void requireValid(@Nullable Path folder) throws IOException {
    requireWritable("--report", report, folder, ".html", ".htm");
  }

  /** The name's end also keeps a slip of the hand from replacing an instance. */
  static void requireWritable(
      String option, @Nullable Path file, @Nullable Path folder, String... extensions)
      throws IOException {
    if (file == null) {
      return;
    }
    if (!List.of(extensions).contains(Compression.formatExtension(file))) {
      throw new UsageException(option + " must end in " + extensions[0] + ", but is " + file);
    }
    StagedFile.requireWritable(file);
    if (folder != null
        && file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
        && !Attachment.isIn(file, folder)) {
      throw new UsageException(option + " must lie right in the folder of --out, or outside it");
    }
  }
}
