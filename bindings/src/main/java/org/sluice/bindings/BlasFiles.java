package org.sluice.bindings;

import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sluice.Backend;

/**
 * The files of a BLAS in bytedeco's jar for one platform.
 *
 * @param runtimes to be loaded first, in order. The library's own search would take them from the
 *     system, if it has them at all
 * @param parts the others that must lie beside it
 * @param dependency the jar, for a message
 */
record BlasFiles(
    String folder, String library, List<String> runtimes, List<String> parts, String dependency) {

  /**
   * MKL opens these as it needs them, by the processor and the routine. It ends the process if one
   * is missing.
   */
  private static final List<String> MKL_PARTS =
      List.of(
          "core",
          "intel_thread",
          "def",
          "mc3",
          "avx2",
          "avx512",
          "vml_def",
          "vml_cmpt",
          "vml_mc3",
          "vml_avx2",
          "vml_avx512");

  static BlasFiles of(Backend backend, String platform) throws IOException {
    return backend == Backend.MKL ? mkl(platform) : openBlas(platform);
  }

  private static BlasFiles openBlas(String platform) {
    String folder = "org/bytedeco/openblas/" + platform + "/";
    String jar = "org.bytedeco:openblas with the classifier " + platform;
    if (platform.startsWith("windows")) {
      return new BlasFiles(folder, "libopenblas.dll", List.of(), List.of(), jar);
    }
    if (platform.startsWith("macosx")) {
      List<String> parts =
          List.of("libgfortran.5.dylib", "libquadmath.0.dylib", "libgcc_s.1.1.dylib");
      return new BlasFiles(folder, "libopenblas.0.dylib", List.of(), parts, jar);
    }
    List<String> runtimes =
        platform.endsWith("x86_64")
            ? List.of("libquadmath.so.0", "libgfortran.so.5")
            : List.of("libgfortran.so.5");
    return new BlasFiles(folder, "libopenblas.so.0", runtimes, List.of(), jar);
  }

  private static BlasFiles mkl(String platform) throws IOException {
    String folder = "org/bytedeco/mkl/" + platform + "/";
    String jar = "org.bytedeco:mkl with the classifier " + platform + "-redist";
    List<String> parts = new ArrayList<>();
    switch (platform) {
      case "linux-x86_64" -> {
        MKL_PARTS.forEach(part -> parts.add("libmkl_" + part + ".so.2"));
        parts.add("libmkl_intel_lp64.so.2");
        return new BlasFiles(folder, "libmkl_rt.so.2", List.of("libiomp5.so"), parts, jar);
      }
      case "windows-x86_64" -> {
        MKL_PARTS.forEach(part -> parts.add("mkl_" + part + ".2.dll"));
        return new BlasFiles(folder, "mkl_rt.2.dll", List.of("libiomp5md.dll"), parts, jar);
      }
      default -> throw new IOException("there is none for " + platform + "; use OpenBLAS");
    }
  }

  /** Puts all the files into one folder, and returns it. */
  Path extract() throws IOException {
    URL main = NativeFiles.find(folder + library);
    if (main == null) {
      throw new FileNotFoundException("there is no " + library + "; add " + dependency);
    }
    List<String> others = new ArrayList<>(runtimes);
    others.addAll(parts);
    List<URL> found = new ArrayList<>();
    for (String name : others) {
      URL resource = NativeFiles.find(folder + name);
      if (resource == null || !resource.toString().equals(main.toString().replace(library, name))) {
        throw new FileNotFoundException(
            main + " has no " + name + " beside it; use all of " + dependency);
      }
      found.add(resource);
    }
    for (URL resource : found) {
      NativeFiles.onDisk(resource);
    }
    return requireNonNull(NativeFiles.onDisk(main).getParent());
  }
}
