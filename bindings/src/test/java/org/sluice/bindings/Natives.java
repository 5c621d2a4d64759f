package org.sluice.bindings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sluice.Backend;
import org.sluice.linalg.BackendInfo;

/** What the tests of the bindings share. */
final class Natives {
  /** That of the contract tests. With {@code -Dmkl} the build runs them again on MKL. */
  static final Backend BACKEND = Backend.valueOf(System.getProperty("sluice.backend", "OPENBLAS"));

  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Natives() {}

  /** Prints what the backend in {@code -Dbackend}, or else the default one, amounts to. */
  static final class Describe {
    public static void main(String[] args) {
      System.out.println(BackendInfo.of(Backend.valueOf(System.getProperty("backend", "AUTO"))));
    }
  }

  static String classPathWithout(String jarPrefix) {
    return Arrays.stream(CLASS_PATH.split(File.pathSeparator))
        .filter(entry -> !new File(entry).getName().startsWith(jarPrefix))
        .collect(Collectors.joining(File.pathSeparator));
  }

  static ProcessBuilder jvm(Class<?> main, String classPath, String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", classPath, main.getName()));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
