package org.sluice.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * What a user can name: the public and protected parts of the packages that core and io export to
 * all, and of Spark's. It is read from the sources, since only they have the comments.
 */
final class Exports {
  private static final Pattern EXPORT = Pattern.compile("exports\\s+([\\w.]+)\\s*;");

  /** All else that the sources name comes from the class path. */
  static final List<String> JAVAC_OPTIONS =
      List.of("--release", "17", "-proc:none", "-classpath", System.getProperty("java.class.path"));

  private final Elements elements;
  private final List<PackageElement> packages;

  private Exports(Elements elements, List<PackageElement> packages) {
    this.elements = elements;
    this.packages = packages;
  }

  /** Reads a checkout. */
  static Exports of(Path root) throws IOException {
    var sourceRoots = new TreeMap<String, Path>();
    for (String module : List.of("core", "io")) {
      Path sources = root.resolve("java/" + module + "/src/main/java");
      EXPORT
          .matcher(Files.readString(sources.resolve("module-info.java")))
          .results()
          .forEach(export -> sourceRoots.put(export.group(1), sources));
    }
    sourceRoots.put("org.sluice.spark", root.resolve("java/spark/src/main/java"));

    List<Path> files = new ArrayList<>();
    for (var entry : sourceRoots.entrySet()) {
      try (var folder = Files.list(entry.getValue().resolve(entry.getKey().replace('.', '/')))) {
        folder
            .filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java"))
            .forEach(files::add);
      }
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    var manager = javac.getStandardFileManager(null, null, UTF_8);
    // Spark's own dependencies are missing. A signature that needed one would fail as a stub.
    var task =
        (JavacTask)
            javac.getTask(
                null,
                manager,
                ignored -> {},
                JAVAC_OPTIONS,
                null,
                manager.getJavaFileObjectsFromPaths(files));
    Elements elements = task.getElements();
    return new Exports(
        elements, sourceRoots.keySet().stream().map(elements::getPackageElement).toList());
  }

  /** Returns the packages, by name. */
  List<PackageElement> packages() {
    return packages;
  }

  /** Returns the public and protected parts of a package or a type, by kind and then by name. */
  static List<? extends Element> partsOf(Element owner) {
    return owner.getEnclosedElements().stream()
        .filter(part -> part.getKind() != ElementKind.RECORD_COMPONENT) // Its accessor is there.
        .filter(
            part ->
                part.getModifiers().contains(Modifier.PUBLIC)
                    || part.getModifiers().contains(Modifier.PROTECTED))
        .sorted(
            comparing((Element part) -> part.getKind().isClass() || part.getKind().isInterface())
                .thenComparing(part -> part.getKind() == ElementKind.METHOD)
                .thenComparing(part -> part.getSimpleName().toString()))
        .toList();
  }

  /** Returns every package, type and member. */
  Stream<Element> all() {
    return packages.stream().flatMap(Exports::withParts);
  }

  private static Stream<Element> withParts(Element owner) {
    return Stream.concat(Stream.of(owner), partsOf(owner).stream().flatMap(Exports::withParts));
  }

  /** Returns the Javadoc, which is empty if there is none. */
  String comment(Element element) {
    return requireNonNullElse(elements.getDocComment(element), "");
  }

  /** Returns a constant as Java writes it. */
  String literal(Object value) {
    return elements.getConstantExpression(value);
  }

  /** Tells whether it is visible only so that Sluice's other packages can reach it. */
  boolean isHidden(Element element) {
    return comment(element).contains("@hidden");
  }
}
