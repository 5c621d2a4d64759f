package org.sluice.bindings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Why a system may not run the natives, and what would mend it. */
final class Obstacles {
  static final String OTHER_CACHE =
      "name a folder that can be written to and run from with -Dorg.bytedeco.javacpp.cachedir";

  /** That which bytedeco's OpenBLAS needs. */
  private static final String OLDEST_GLIBC = "2.34";

  private static final String WITHOUT =
      "use a system with glibc " + OLDEST_GLIBC + " or later, or choose the Java backend";

  private Obstacles() {}

  /** Under musl's layer for glibc programs, the libraries would load and might then crash. */
  static void requireGlibc(String platform) throws IOException {
    if (platform.startsWith("linux")) {
      String mapped;
      try (InputStream maps = new FileInputStream("/proc/self/maps")) {
        mapped = new String(maps.readAllBytes(), UTF_8);
      } catch (IOException cannotTell) {
        return;
      }
      if (mapped.contains("/ld-musl-")) {
        throw new IOException("this Java runs on musl, as in Alpine; " + WITHOUT);
      }
    }
  }

  /** The system's reason, with the remedy where it has a known one. */
  static String explain(Throwable failure) {
    String reason = String.valueOf(failure.getMessage());
    if (reason.contains("failed to map segment")) {
      return reason + "; the folder may be mounted noexec, so " + OTHER_CACHE;
    }
    if (reason.contains("GLIBC_")) {
      return reason + "; this system's glibc is too old for this build, so " + WITHOUT;
    }
    if (reason.contains("already loaded in another classloader")) {
      return reason + "; put Sluice's jars where the applications share them";
    }
    return reason;
  }
}
