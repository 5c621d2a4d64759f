package org.sluice.bindings;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import org.bytedeco.javacpp.Loader;

/** Finds the native libraries among the resources, and has JavaCPP extract them to its cache. */
final class NativeFiles {
  private NativeFiles() {}

  /** Returns our JNI library for a platform such as {@code linux-x86_64}. */
  static Path kernels(String platform) throws IOException {
    String name = "org/sluice/bindings/" + platform + "/" + System.mapLibraryName("jnisluice");
    return onDisk(find(name, "sluice-native was not built for " + platform));
  }

  /** Returns OpenBLAS, with the Fortran runtime that it needs in the same folder. */
  static Path openBlas(String platform) throws IOException {
    String folder = "org/bytedeco/openblas/" + platform + "/";
    URL library =
        find(
            folder + openBlasName(platform),
            "add org.bytedeco:openblas with the classifier " + platform);
    if (library.openConnection() instanceof JarURLConnection jar) {
      for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
        String name = entry.getName();
        if (name.startsWith(folder) && isPlainLibrary(name.substring(folder.length()))) {
          onDisk(find(name, "the OpenBLAS jar is damaged"));
        }
      }
    }
    return onDisk(library);
  }

  private static String openBlasName(String platform) {
    if (platform.startsWith("windows")) {
      return "libopenblas.dll";
    }
    return platform.startsWith("macosx") ? "libopenblas.0.dylib" : "libopenblas.so.0";
  }

  private static boolean isPlainLibrary(String name) {
    return name.startsWith("lib") && !name.startsWith("libjni") && !name.contains("/");
  }

  private static URL find(String name, String remedy) throws FileNotFoundException {
    URL resource = NativeFiles.class.getClassLoader().getResource(name);
    if (resource == null) {
      throw new FileNotFoundException("there is no resource " + name + "; " + remedy);
    }
    return resource;
  }

  private static Path onDisk(URL resource) throws IOException {
    if (!resource.getProtocol().equals("file")) {
      return Loader.cacheResource(resource).toPath();
    }
    // The cache would file every checkout's build under one name, so use it where it lies.
    try {
      return Path.of(resource.toURI());
    } catch (URISyntaxException e) {
      throw new IOException(resource + " is not a path", e);
    }
  }
}
