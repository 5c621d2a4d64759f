package org.sluice.bindings;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringTokenizer;
import org.bytedeco.javacpp.Loader;
import org.jspecify.annotations.Nullable;

/** Finds native libraries among the resources, and has JavaCPP extract them to its cache. */
final class NativeFiles {
  /** Names further jars, or folders of jars, that hold native libraries. */
  private static final String PATH_PROPERTY = "org.sluice.natives";

  private NativeFiles() {}

  /** Returns our JNI library for a platform such as {@code linux-x86_64}. */
  static Path kernels(String platform) throws IOException {
    URL library =
        find("org/sluice/bindings/" + platform + "/" + System.mapLibraryName("jnisluice"));
    if (library == null) {
      throw new FileNotFoundException(
          "none were built for "
              + platform
              + "; build Sluice there, with CMake and a C++20 compiler");
    }
    return onDisk(library);
  }

  /**
   * No module requires a jar that holds only libraries. On the module path such a jar is therefore
   * not resolved, and no class loader sees it.
   */
  static @Nullable URL find(String name) throws IOException {
    URL resource = NativeFiles.class.getClassLoader().getResource(name);
    if (resource != null) {
      return resource;
    }
    String places =
        System.getProperty(PATH_PROPERTY, "")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    for (var each = new StringTokenizer(places, File.pathSeparator); each.hasMoreTokens(); ) {
      Optional<URI> found = findIn(Path.of(each.nextToken()), name);
      if (found.isPresent()) {
        return found.get().toURL();
      }
    }
    return null;
  }

  private static Optional<URI> findIn(Path place, String name) throws IOException {
    try {
      for (ModuleReference module : ModuleFinder.of(place).findAll()) {
        try (ModuleReader reader = module.open()) {
          Optional<URI> found = reader.find(name);
          if (found.isPresent()) {
            return found;
          }
        }
      }
      return Optional.empty();
    } catch (FindException damaged) {
      throw new IOException(damaged.getMessage() + "; fetch it again", damaged);
    }
  }

  static Path onDisk(URL resource) throws IOException {
    if (resource.getProtocol().equals("file")) {
      // The cache would file every checkout's build under one name, so use it where it lies.
      try {
        return Path.of(resource.toURI());
      } catch (URISyntaxException e) {
        throw new IOException(resource + " is not a path", e);
      }
    }
    try {
      return Loader.cacheResource(resource).toPath();
    } catch (IOException e) {
      throw new IOException(
          "they can't be unpacked (" + e.getMessage() + "); " + Obstacles.OTHER_CACHE, e);
    }
  }
}
