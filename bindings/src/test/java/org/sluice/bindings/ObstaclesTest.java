package org.sluice.bindings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sluice.bindings.Natives.CLASS_PATH;
import static org.sluice.bindings.Natives.classPathWithout;
import static org.sluice.bindings.Natives.jvm;
import static org.sluice.bindings.Natives.output;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.Backend;
import org.sluice.bindings.Natives.Describe;
import org.sluice.linalg.BackendInfo;

/** Systems on which the natives can't load, each set up for a JVM of its own. */
class ObstaclesTest {
  private static final String CACHE = "-Dorg.bytedeco.javacpp.cachedir";
  private static final String PLATFORM = Loader.getPlatform();

  @TempDir Path folder;

  private static void fallsBack(ProcessBuilder jvm, String... words) throws IOException {
    assertThat(output(jvm.start()))
        .contains("backend=JAVA")
        .contains(words)
        .containsOnlyOnce("pure-Java");
  }

  /** The folder, before all else. */
  private String classPath(String rest) {
    return folder + File.pathSeparator + rest;
  }

  @Test
  void noCacheCanBeWritten() throws IOException {
    // Not even root can make a folder in a file.
    Path file = Files.createFile(folder.resolve("file"));
    fallsBack(
        jvm(
            Describe.class,
            CLASS_PATH,
            CACHE + "=" + file.resolve("a"),
            "-Duser.home=" + file,
            "-Djava.io.tmpdir=" + file),
        "can't be unpacked",
        CACHE);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theCacheIsMountedNoexec() throws Exception {
    String mount = "mount -t tmpfs -o noexec none \"$0\" && exec \"$@\"";
    List<String> aside =
        List.of("unshare", "--map-root-user", "--mount", "sh", "-c", mount, folder.toString());
    assumeTrue(succeeds(aside), "a process may not have mounts of its own here");
    ProcessBuilder jvm = jvm(Describe.class, CLASS_PATH, CACHE + "=" + folder);
    jvm.command().addAll(0, aside);
    fallsBack(jvm, "noexec", CACHE);
  }

  private static boolean succeeds(List<String> command) throws InterruptedException {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** A library that asks for a glibc of the future meets this one as ours meets an old one. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void glibcIsTooOld() throws IOException {
    String library = Files.readString(NativeFiles.kernels(PLATFORM), ISO_8859_1);
    Path copy =
        Files.createDirectories(folder.resolve("org/sluice/bindings/" + PLATFORM))
            .resolve("libjnisluice.so");
    Files.writeString(copy, library.replaceAll("GLIBC_2\\.\\d\\d", "GLIBC_2.99"), ISO_8859_1);
    fallsBack(jvm(Describe.class, classPath(CLASS_PATH)), "GLIBC_2.99", "glibc 2.34 or later");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void javaRunsOnMusl() throws IOException {
    Path loader = Files.writeString(folder.resolve("ld-musl-x86_64.so.1"), "a stand-in");
    fallsBack(jvm(WithFileMapped.class, CLASS_PATH, "-Dfile=" + loader), "musl");
  }

  static final class WithFileMapped {
    public static void main(String[] args) throws IOException {
      try (FileChannel file = FileChannel.open(Path.of(System.getProperty("file")))) {
        var mapping = file.map(FileChannel.MapMode.READ_ONLY, 0, 1);
        Describe.main(args);
        System.out.println(mapping.get());
      }
    }
  }

  @Test
  void thePlatformWasNotBuilt() throws IOException {
    fallsBack(
        jvm(Describe.class, CLASS_PATH, "-Dorg.bytedeco.javacpp.platform=linux-riscv64"),
        "none were built for linux-riscv64");
  }

  @Test
  @EnabledOnOs(
      value = {OS.LINUX, OS.WINDOWS},
      architectures = "amd64")
  void mklIsNeitherSubstitutedNorCalledWithAPartMissing() throws IOException {
    ProcessBuilder jvm = jvm(Describe.class, classPath(classPathWithout("mkl-")), "-Dbackend=MKL");
    assertThat(output(jvm.start()))
        .contains("BackendUnavailableException: MKL", "-redist")
        .doesNotContain("backend=");

    BlasFiles mkl = BlasFiles.of(Backend.MKL, PLATFORM);
    Path place = Files.createDirectories(folder.resolve(mkl.folder()));
    for (List<String> names : List.of(List.of(mkl.library()), mkl.runtimes(), mkl.parts())) {
      for (String name : names) {
        if (!name.contains("mkl_def")) {
          Files.createFile(place.resolve(name));
        }
      }
    }
    assertThat(output(jvm.start()))
        .containsPattern("BackendUnavailableException: .* has no \\S*mkl_def");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noFortranRuntimeIsTakenFromTheSystem() throws IOException {
    Path own = BackendInfo.of(Backend.OPENBLAS).blasFile().orElseThrow().getParent();
    assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
        .filteredOn(line -> line.matches(".*/lib(gfortran|quadmath|openblas).*"))
        .isNotEmpty()
        .allMatch(line -> line.contains(own.toString()));
  }
}
