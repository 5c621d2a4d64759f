package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** What the manual quotes, names or links is there, and no block of it escapes the tests. */
class ManualTextTest {
  /** The words of the source files, by each type that they declare. */
  private static final Map<String, Set<String>> WORDS_BY_TYPE = new HashMap<>();

  /** The imported types, and two names that only look like Java's. */
  private static final Set<String> OTHER_TYPES = new HashSet<>(Set.of("Context", "NaN"));

  private static final Set<String> WORDS = new HashSet<>();
  private static final Set<String> PACKAGES = new HashSet<>();

  static List<Page> pages() {
    return Page.all();
  }

  @BeforeAll
  static void readTheSources() {
    List<Path> sources =
        Stream.of(
                "java/core", "java/io", "java/cli", "java/spark", "java/tests", "bindings", "bench")
            .flatMap(module -> Page.files(Page.ROOT.resolve(module).resolve("src")).stream())
            .filter(file -> file.toString().endsWith(".java"))
            .toList();
    for (Path source : sources) {
      String text = Page.read(source);
      Set<String> words = new HashSet<>(Page.groups("(\\w+)", text));
      WORDS.addAll(words);
      OTHER_TYPES.addAll(Page.groups("\nimport [\\w.]+\\.(\\w+);", text));
      PACKAGES.addAll(Page.groups("(?m)^package ([\\w.]+);", text));
      for (String type : Page.groups("(?:class|interface|enum|record) ([A-Z]\\w*)", text)) {
        WORDS_BY_TYPE.computeIfAbsent(type, key -> new HashSet<>()).addAll(words);
      }
    }
  }

  /**
   * {@link ManualJavaTest} runs java, {@link ManualCommandsTest} runs sh and compares text, and csv
   * and xml are tested here. Only plaintext, which is for formulas, and the lines of {@link
   * Page#OTHER_PROGRAMS} are exempt.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void everyBlockIsOfAKindThatIsTested(Page page) {
    assertThat(page.blocks())
        .extracting(Page.Block::language)
        .isSubsetOf("java", "sh", "text", "csv", "xml", "plaintext");
    assertThat(page.inProse("(```|~~~)")).as("fences that were not understood").isEmpty();
    assertThat(page.commands())
        .extracting(words -> words.get(0))
        .filteredOn(program -> !Page.isSluice(program))
        .isSubsetOf(Page.OTHER_PROGRAMS);
  }

  @Test
  void everyTableIsAnExampleFile() {
    List<String> examples =
        Page.files(Page.ROOT.resolve("examples")).stream()
            .filter(file -> file.toString().endsWith(".csv"))
            .map(Page::read)
            .toList();

    assertThat(blocks("csv")).isNotEmpty().isSubsetOf(examples);
  }

  @Test
  void everyDependencyIsOneOfTheBuild()
      throws IOException, ParserConfigurationException, SAXException {
    String parent = Page.read(Page.ROOT.resolve("pom.xml"));
    String poms = parent + Page.read(Page.ROOT.resolve("bindings/pom.xml"));
    String javacpp = Page.groups("<javacpp.version>(.*)<", parent).get(0);
    String mkl = Page.groups("<mkl.version>(.*)<", parent).get(0);
    String build =
        poms.replace("${project.version}", Page.groups("<version>(.*)<", parent).get(0))
            .replace("${mkl.version}", mkl.replace("${javacpp.version}", javacpp));
    String xml = "<dependencies>" + String.join("", blocks("xml")) + "</dependencies>";

    NodeList dependencies =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getElementsByTagName("dependency");

    assertThat(dependencies.getLength()).isPositive();
    for (int each = 0; each < dependencies.getLength(); each++) {
      var coordinates = new StringBuilder();
      for (String tag : List.of("groupId", "artifactId", "version")) {
        NodeList values = ((Element) dependencies.item(each)).getElementsByTagName(tag);
        coordinates.append("<%s>%s</%s>".formatted(tag, values.item(0).getTextContent(), tag));
      }
      assertThat(build).containsIgnoringWhitespaces(coordinates);
    }
  }

  private static List<String> blocks(String language) {
    return pages().stream().flatMap(page -> page.blocks(language).stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Page page) {
    for (String link : page.inProse("]\\((?!https?:)([^)]+)\\)")) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(Page.of(target).inProse("(?m)^#+ (.*)"))
            .as(link)
            .map(
                title ->
                    title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeLinksEveryPage() {
    assertThat(pages().get(0).inProse("]\\(docs/([\\w-]+\\.md)\\)"))
        .containsAll(pages().stream().skip(1).map(Page::toString).toList());
  }

  /** Names are looked for as words of the sources, which is enough to catch one that is renamed. */
  @ParameterizedTest
  @MethodSource("pages")
  void everyNameIsInTheSources(Page page) {
    List<String> unknown = new ArrayList<>();
    for (String span : page.inProse("`([^`]+)`")) {
      Page.groups("^(?:org\\.sluice\\.[a-z.]*)?([A-Z][a-z]\\w*)(?:$|[.(])", span).stream()
          .filter(type -> !isType(type))
          .forEach(unknown::add);
      for (String member : Page.groups("\\b([A-Z][a-z]\\w*\\.[a-z]\\w*)", span)) {
        String[] parts = member.split("\\.", -1);
        if (!WORDS_BY_TYPE.getOrDefault(parts[0], WORDS).contains(parts[1])) {
          unknown.add(member);
        }
      }
      Page.groups("(?:^|\\.)([a-z]+[A-Z]\\w*|[a-z]\\w+(?=\\())", span).stream()
          .filter(method -> !WORDS.contains(method))
          .forEach(unknown::add);
      Page.groups(
              "^(?:org\\.)?(?:sluice\\.)?((?:flow|block|composite|kernel|io)(?:\\.[a-z]+)+)", span)
          .stream()
          .filter(name -> !name.endsWith(".tntp") && !PACKAGES.contains("org.sluice." + name))
          .forEach(unknown::add);
    }
    String path = "(?<![\\w/.])((?:examples|cpp|bench|bindings|java|\\.ci)/[\\w/.-]*\\w)";
    Page.groups(path, page.text()).stream()
        .filter(name -> !name.contains("/target") && !Files.exists(Page.ROOT.resolve(name)))
        .forEach(unknown::add);

    assertThat(unknown).isEmpty();
  }

  private static boolean isType(String name) {
    return WORDS_BY_TYPE.containsKey(name)
        || OTHER_TYPES.contains(name)
        || Object.class.getResource(name + ".class") != null;
  }
}
