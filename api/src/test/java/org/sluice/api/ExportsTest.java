package org.sluice.api;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What holds for all that is exported. */
final class ExportsTest {
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.sluice(\\.\\w+)*\\.[A-Z]\\w*");

  private static Exports exports;

  @BeforeAll
  static void read() throws IOException {
    exports = Exports.of(Path.of(System.getProperty("sluice.root")));
  }

  @Test
  void theExportsAreThoseThatAUserCanName() {
    assertThat(exports.all().map(ExportsTest::name))
        .contains(
            "org.sluice.Status#OPTIMAL",
            "org.sluice.flow.FlowBuilder.Arc#cost(double)",
            "org.sluice.io.FlowFiles",
            "org.sluice.spark.SparkRunner#withPartitions(int)")
        .doesNotContain(
            "org.sluice.flow.FlowProblem#isLinear()",
            "org.sluice.flow.AutoFlowSolver",
            "org.sluice.internal",
            "org.sluice.io.mps");
  }

  @Test
  void everythingHasAComment() {
    assertThat(
            exports
                .all()
                .filter(element -> exports.comment(element).isBlank() && !needsNoComment(element))
                .map(ExportsTest::name))
        .isEmpty();
  }

  /** Overrides inherit theirs, and a record's comment describes its components. */
  private static boolean needsNoComment(Element element) {
    if (!(element instanceof ExecutableElement method)) {
      return false;
    }
    Element owner = method.getEnclosingElement();
    String name = method.getSimpleName().toString();
    if (owner.getKind() == ElementKind.RECORD) {
      List<? extends Element> described =
          method.getKind() == ElementKind.CONSTRUCTOR ? method.getParameters() : List.of(method);
      if (Set.of("toString", "equals", "hashCode").contains(name)
          || described.stream()
              .allMatch(
                  part -> exports.comment(owner).contains("@param " + part.getSimpleName()))) {
        return true;
      }
    }
    return method.getAnnotation(Override.class) != null
        || (owner.getKind() == ElementKind.ENUM && Set.of("values", "valueOf").contains(name));
  }

  @Test
  void onlyHiddenConstructorsMentionATypeThatIsNotExported() {
    Set<String> exported = exports.all().map(ExportsTest::name).collect(toSet());
    List<Element> leaking =
        exports.all().filter(element -> !mentions(element).allMatch(exported::contains)).toList();

    assertThat(leaking)
        .isEqualTo(exports.all().filter(exports::isHidden).toList())
        .isNotEmpty()
        .allMatch(element -> element.getKind() == ElementKind.CONSTRUCTOR)
        .allMatch(element -> element.getModifiers().contains(Modifier.PROTECTED));
  }

  private static Stream<String> mentions(Element element) {
    var types = new ArrayList<TypeMirror>(List.of(element.asType()));
    if (element instanceof ExecutableElement method) {
      types.addAll(method.getThrownTypes());
    }
    if (element instanceof TypeElement type) {
      types.add(type.getSuperclass());
      types.addAll(type.getInterfaces());
    }
    if (element instanceof Parameterizable generic) {
      generic.getTypeParameters().forEach(parameter -> types.addAll(parameter.getBounds()));
    }
    // An annotation may be printed between a package and its type.
    return OWN_TYPE
        .matcher(types.toString().replaceAll("@[\\w.]+ ", ""))
        .results()
        .map(MatchResult::group);
  }

  private static String name(Element element) {
    return element.getKind().isField() || element instanceof ExecutableElement
        ? element.getEnclosingElement() + "#" + element
        : element.toString();
  }
}
