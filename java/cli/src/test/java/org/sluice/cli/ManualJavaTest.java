package org.sluice.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.Minimum;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.composite.fit.Fit;
import org.sluice.flow.routing.Route;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.LagrangianBound;

/**
 * The Java blocks of each page, in order, are compiled against the exported packages and run as one
 * method. A comment that starts with a figure, as 30 or (1, 0), states the value of the variable
 * that its line declares.
 */
class ManualJavaTest {
  private static final String DECLARATION = "[\\w.<>\\[\\]]+ (\\w+) =";
  private static final String FIGURE = "// (-?\\d+(?:\\.\\d+)?|\\([-\\d., ]+\\))";
  private static final Pattern STATED =
      Pattern.compile("(?m)^( *" + DECLARATION + ".*;) +" + FIGURE + ".*$");

  /** The variables that each page's code has left, by page and name. */
  private static final Map<String, Map<String, Object>> VARIABLES = new HashMap<>();

  static List<Page> pages() {
    return Page.all().stream().filter(page -> !code(page).isEmpty()).toList();
  }

  private static String code(Page page) {
    return String.join("", page.blocks("java"));
  }

  private static String className(Page page) {
    return page.toString().replaceAll("\\W", "_");
  }

  @BeforeAll
  static void runEveryPage(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    Page.copyExamplesTo(folder);
    Run.of("solve", Run.VALLEY, "--out", folder.resolve("routed")).exits(0);
    Run.of("assign", Run.HARBOUR, "--out", folder.resolve("assigned")).exits(0);
    compile(folder);
    URL[] classes = {folder.toUri().toURL()};
    try (var loader = new URLClassLoader(classes, ManualJavaTest.class.getClassLoader())) {
      for (Page page : pages()) {
        Map<String, Object> variables = new HashMap<>();
        loader
            .loadClass(className(page))
            .getMethod("run", Path.class, Map.class)
            .invoke(null, folder, variables);
        VARIABLES.put(page.toString(), variables);
      }
    }
  }

  private static void compile(Path folder) throws IOException {
    String imports =
        Stream.of("core", "io")
            .map(module -> Page.ROOT.resolve("java/" + module + "/src/main/java/module-info.java"))
            .flatMap(file -> Page.groups("exports ([\\w.]+);", Page.read(file)).stream())
            .map("import %s.*;"::formatted)
            .collect(joining());
    List<String> words =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    for (Page page : pages()) {
      Path source = folder.resolve(className(page) + ".java");
      words.add(Files.writeString(source, imports + program(page)).toString());
    }
    var errors = new StringWriter();
    var out = new PrintWriter(errors);
    int code =
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, words.toArray(String[]::new));
    assertThat(code).as("%s", errors).isZero();
  }

  /** A JVM can't change its working directory, so paths are resolved against a folder instead. */
  private static String program(Page page) {
    String body = STATED.matcher(code(page)).replaceAll("$1 variables.put(\"$2\", $2);");
    String keep =
        Page.groups("(?m)^" + DECLARATION, body).stream()
            .map(name -> "variables.put(\"%s\", %s);".formatted(name, name))
            .collect(joining());
    return """
    import java.nio.file.*;
    import java.util.*;
    public class %s {
    public static void run(Path workingFolder, Map<String, Object> variables) throws Exception {
    %s
    %s}}
    """
        .formatted(className(page), body.replace("Path.of(", "workingFolder.resolve("), keep);
  }

  private static Map<String, Object> variables(String page) {
    return Objects.requireNonNull(VARIABLES.get(page), page);
  }

  private static <T> T variable(String page, String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(variables(page).get(name), name));
  }

  private static double[] numbers(String page, String name) {
    Object value = variable(page, name, Object.class);
    return value instanceof Number number ? new double[] {number.doubleValue()} : (double[]) value;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachFigureIsWhatItsCommentSays(Page page) {
    Matcher stated = STATED.matcher(code(page));
    int figures = 0;
    for (; stated.find(); figures++) {
      double[] said =
          Page.groups("([-\\d.]+)", stated.group(3)).stream()
              .mapToDouble(Double::parseDouble)
              .toArray();
      double size = Math.max(1, Arrays.stream(said).map(Math::abs).max().orElseThrow());
      assertThat(numbers(page.toString(), stated.group(2)))
          .as(stated.group())
          .containsExactly(said, within(5e-4 * size));
    }
    assertThat(Page.groups(FIGURE, code(page)))
        .as("figures, each on the one line of a declaration")
        .hasSize(figures);
  }

  @Test
  void everySolveSucceeds() {
    assertThat(VARIABLES.values().stream().flatMap(variables -> variables.values().stream()))
        .filteredOn(Result.class::isInstance)
        .hasSizeGreaterThan(10)
        .extracting(result -> ((Result) result).status())
        .isSubsetOf(Status.OPTIMAL, Status.CONVERGED, Status.STATIONARY);
    assertThat(
            List.of(
                variable("nonsmooth.md", "found", Result.class),
                variable("composite.md", "plan", Result.class),
                variable("traffic.md", "least", Result.class)))
        .extracting(Result::status)
        .containsOnly(Status.CONVERGED);
  }

  /** What the comments say in words. */
  @Test
  void theSolutionsAreThoseDescribed() {
    List<?> routes = variable("README.md", "routes", List.class);
    assertThat(routes.stream().mapToDouble(route -> ((Route) route).flow()).toArray())
        .containsExactly(new double[] {10, 2}, within(1e-4));
    assertThat(((Route) routes.get(0)).arcs())
        .containsExactly(variable("README.md", "canal", Integer.class));
    assertThat(variable("nonsmooth.md", "best", Minimum.class).point())
        .containsExactly(new double[] {-0.5, 0.5}, within(1e-2));
    LagrangianBound knapsack = variable("nonsmooth.md", "bound", LagrangianBound.class);
    assertThat(new double[] {knapsack.value(0), knapsack.value(1), knapsack.value(2)})
        .containsExactly(new double[] {1, 0.5, 0}, within(1e-5));
    assertThat(variable("fit.md", "fit", Fit.class).intercept()).isCloseTo(5, within(1e-5));
    assertThat(variable("programs.md", "best", ProgramSolution.class).values())
        .containsExactly(new double[] {30, 20}, within(1e-2));
    SparseMatrix trips = variable("vertices.md", "trips", SparseMatrix.class);
    assertThat(new double[] {trips.get(0, 0), trips.get(0, 1)})
        .containsExactly(new double[] {20, 10}, within(1e-3));
  }

  @Test
  void theFiguresHoldToMoreDigitsThanAreShown() {
    assertNear("README.md", "cost", 1e-4, 30);
    assertNear("README.md", "worth", 1e-4, 3);
    assertNear("nonsmooth.md", "value", 1e-5, 1.75);
    assertNear("nonsmooth.md", "corner", 1e-4, 0);
    assertNear("nonsmooth.md", "most", 1e-5, 13.5);
    assertNear("composite.md", "sparse", 1e-5, 0, 1.5, 0);
    // Two scenarios raise the order, and the first keeps it: 0.1 x + 0.03 (x - 10) = 0.7.
    assertNear("composite.md", "order", 1e-3, 1 / 0.13);
    assertNear("composite.md", "nearest", 1e-5, 0.6, 0.8);
    assertNear("fit.md", "weights", 1e-5, 1, 0);
    assertNear("programs.md", "profit", 1e-3, 295);
    assertNear("programs.md", "worth", 1e-3, 5);
    assertNear("vertices.md", "cost", 1e-4, 72);
    assertNear("constrained.md", "point", 1e-5, 3, 4);
    assertNear("constrained.md", "worth", 1e-5, 0.5);
    assertNear("constrained.md", "rate", 1e-6, 0.6268215);
  }

  private static void assertNear(String page, String name, double tolerance, double... exact) {
    assertThat(numbers(page, name)).as(name).containsExactly(exact, within(tolerance));
  }
}
