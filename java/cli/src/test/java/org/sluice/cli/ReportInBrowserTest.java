package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** The report in headless Chromium. Skipped unless that and its driver are on the path. */
@Timeout(120)
class ReportInBrowserTest {
  private static final int FULL = 0xd1341f;
  private static ChromeDriver browser;

  @TempDir Path folder;

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(place -> new File(place, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void start() {
    if (onPath("chromium").isEmpty() || onPath("chromedriver").isEmpty()) {
      return;
    }
    var options = new ChromeOptions().setBinary(onPath("chromium").orElseThrow());
    options.addArguments("--headless", "--disable-gpu", "--window-size=1200,1400");
    options.addArguments(
        "--disable-background-networking", "--disable-component-update", "--disable-sync");
    options.addArguments("--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium has none for root.
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    var driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(onPath("chromedriver").orElseThrow());
    browser = new ChromeDriver(driver.build(), options);
  }

  @BeforeEach
  void requireBrowser() {
    assumeTrue(browser != null, "chromium and chromedriver are not on the path");
  }

  @AfterEach
  void nothingFailedOrWasLoaded() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(int code, Object... command) {
    Path page = folder.resolve("a.html");
    Run.of(command, "--report", page).exits(code);
    browser.get(page.toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** How many of the map's pixels have a colour, once a drawing that was put off is done. */
  private static long pixels(int colour) throws IOException {
    browser.executeAsyncScript("setTimeout(arguments[0], 150)");
    BufferedImage map =
        ImageIO.read(new ByteArrayInputStream(find("canvas").getScreenshotAs(OutputType.BYTES)));
    return IntStream.of(map.getRGB(0, 0, map.getWidth(), map.getHeight(), null, 0, map.getWidth()))
        .filter(pixel -> (pixel & 0xffffff) == colour)
        .count();
  }

  @Test
  void theMapShowsLoadsAndFollowsTheUser() throws IOException {
    open(0, "solve", Run.VALLEY);
    assertThat(find("#verdict h2").getText()).isEqualToIgnoringCase("optimal");
    assertThat(browser.findElements(By.cssSelector("svg.chart")))
        .hasSize(3)
        .allMatch(WebElement::isDisplayed);
    long whole = pixels(FULL);
    assertThat(whole).isGreaterThan(500);

    find("#zoom-out").click();
    assertThat(pixels(FULL)).isCloseTo(whole / 2, withinPercentage(15));
    new Actions(browser)
        .scrollFromOrigin(ScrollOrigin.fromElement(find("canvas")), 0, -280)
        .perform();
    assertThat(pixels(FULL)).isCloseTo(whole, withinPercentage(15));
    find("canvas").sendKeys(Keys.ARROW_UP.toString().repeat(10));
    assertThat(pixels(FULL)).isZero();
    find("#zoom-all").click();
    assertThat(pixels(FULL)).isCloseTo(whole, withinPercentage(1));

    find("tr[data-arc]").click();
    assertThat(find("#tip").getText())
        .contains("bridge: Brindle to Dunwick", "capacity 50, 100% used, price 4");
  }

  @Test
  void namesStayText() throws IOException {
    String name = "</script><img src=x onerror=alert(1)><!--<script> &amp; {} 東京";
    Path plan = Run.changedValley(folder.resolve("a&lt;b"), "arcs.csv", "bridge", name);
    open(0, "solve", plan, "--coordinates", Run.VALLEY.resolve("nodes.csv"));
    assertThat(find("h1").getText()).isEqualTo("a&lt;b");
    assertThat(find("tbody td").getText()).isEqualTo(name);
    find("tr[data-arc]").click();
    assertThat(find("#tip").getText()).startsWith(name);
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void theBottleneckOfAnInfeasibleProblemIsOnTheMap() throws IOException {
    Path plan = Run.changedValley(folder.resolve("plan"), "demands.csv", "15", "65");
    open(3, "solve", plan, "--coordinates", Run.VALLEY.resolve("nodes.csv"));
    assertThat(find("#bottlenecks").getText()).contains("bridge");
    assertThat(pixels(FULL)).isGreaterThan(500);
  }

  @Test
  void oneOfFortyThousandLinksCanBeFound() throws IOException {
    Path instance = folder.resolve("grid.txt");
    Run.of("generate", "pairs", "--nodes", 101 * 101, "--commodities", 50, instance).exits(0);
    List<String> places =
        IntStream.range(0, 101 * 101)
            .mapToObj(n -> (n + 1) + " " + n % 101 + " " + n / 101)
            .toList();
    open(
        4,
        "solve",
        instance,
        "--max-iterations",
        2,
        "--coordinates",
        Files.write(folder.resolve("places"), places));
    assertThat(find("header").getText()).contains("40400 arcs");

    WebElement map = find("canvas");
    map.sendKeys("++++");
    new Actions(browser).moveToElement(map, 25, 0).perform();
    // Node 5101 lies in the middle, and the next one to its right.
    assertThat(find("#tip").getText()).containsPattern("5101 to 5102|5102 to 5101");
    new Actions(browser).dragAndDropBy(map, -80, 0).moveToElement(map, 25, 0).perform();
    assertThat(find("#tip").getText()).containsPattern("5102 to 5103|5103 to 5102");
  }
}
