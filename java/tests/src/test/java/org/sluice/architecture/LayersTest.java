package org.sluice.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the library: which package may use which. */
final class LayersTest {
  /** Lowest first. A package may use its own layer and those before it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("org.sluice", "org.sluice.internal.."),
          List.of("org.sluice.kernel.."),
          List.of("org.sluice.linalg..", "org.sluice.prox.."),
          List.of("org.sluice.composite..", "org.sluice.nonsmooth.."),
          List.of("org.sluice.block.."),
          List.of("org.sluice.constrained.."),
          List.of("org.sluice.flow.."),
          List.of("org.sluice.io..", "org.sluice.bindings.."));

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(place -> !place.contains("/org/sluice/solving/"))
          .importPackages("org.sluice");

  @Test
  void everyPackageHasALayer() {
    classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(LIBRARY);
  }

  @Test
  void noLayerUsesAHigherOne() {
    for (int boundary = 1; boundary < LAYERS.size(); boundary++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(0, boundary))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(boundary, LAYERS.size()))
          .check(LIBRARY);
    }
  }

  @Test
  void theLibraryPrintsNothing() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
  }

  private static String[] packages(int fromLayer, int toLayer) {
    return LAYERS.subList(fromLayer, toLayer).stream().flatMap(List::stream).toArray(String[]::new);
  }
}
