package org.sluice.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Records today's signatures in {@code api/baseline.txt}, or compiles both into jars for japicmp.
 * As both sides are stubs, what is not exported or is {@code @hidden} is on neither, and a package
 * that is no longer exported counts as removed.
 */
public final class Baseline {
  private static final Pattern BEFORE_PACKAGE = Pattern.compile("(?m)^(?=package )");

  private Baseline() {}

  /** Takes {@code record} or {@code compile}, and the checkout's root. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[1]);
    Path baseline = root.resolve("api/baseline.txt");
    Path target = root.resolve("api/target");
    String current = Stubs.of(Exports.of(root));
    Files.writeString(target.resolve("current.txt"), current);
    compile(current, target.resolve("current.jar"));
    if (arguments[0].equals("record")) {
      Files.writeString(baseline, current);
    } else {
      compile(Files.readString(baseline), target.resolve("baseline.jar"));
    }
  }

  private static void compile(String stubs, Path jar) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<Source> sources = BEFORE_PACKAGE.splitAsStream(stubs).map(Source::new).toList();
    try (var output = new Output(javac.getStandardFileManager(null, null, null))) {
      if (!javac.getTask(null, output, null, Exports.JAVAC_OPTIONS, null, sources).call()) {
        throw new IllegalStateException("the stubs for " + jar + " do not compile");
      }
      try (var archive = new JarOutputStream(Files.newOutputStream(jar))) {
        for (var entry : output.classes.entrySet()) {
          archive.putNextEntry(new JarEntry(entry.getKey().replace('.', '/') + ".class"));
          entry.getValue().writeTo(archive);
        }
      }
    }
  }

  /** A whole package. It answers to any name, so that it may hold several public types. */
  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String text) {
      super(
          URI.create("stubs:/" + text.substring("package ".length(), text.indexOf(';'))),
          Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  /** Keeps classes in memory, so that none is left over from an earlier run. */
  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    Output(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("stubs:/" + name), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, absent -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
