package org.sluice.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.io.result.Summary;

/**
 * What a page shows of one run.
 *
 * @param title the instance's name
 * @param fields the result as the command line prints it
 * @param network null unless the answer is on one
 */
public record Report(
    String title,
    String sizes,
    Summary summary,
    double wantedGap,
    List<Field> fields,
    List<String> warnings,
    Course course,
    @Nullable NetworkView network) {

  /** A line of the result. One with no label goes on from that above. */
  public record Field(String label, String value) {}

  /** Writes the page. Its policy lets it load nothing, and run only its own script. */
  public void write(Writer out) throws IOException {
    String style = resource("report.css");
    String script = network == null || network.places() == null ? "" : resource("map.js");
    var html = new Markup();
    html.add(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        style-src 'sha256-{}'; script-src 'sha256-{}'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{} - Sluice</title>
        """,
        hash(style),
        hash(script),
        title);
    html.add("<style>").add(style).add("</style></head>\n<body><main>");
    html.add("<header><h1>{}</h1><p>{}</p></header>\n", title, sizes);
    VerdictSection.addTo(html, this);
    if (network != null && summary.status() != Status.UNBOUNDED) {
      addNetwork(html, network);
    }
    CourseSection.addTo(html, course, wantedGap);
    html.add("</main>");
    if (!script.isEmpty()) {
      html.add("<script type=\"module\">").add(script).add("</script>");
    }
    out.write(html.add("</body></html>\n").toString());
  }

  private void addNetwork(Markup html, NetworkView view) throws IOException {
    boolean isInfeasible = summary.status() == Status.INFEASIBLE;
    if (view.places() != null) {
      new MapSection(view, view.places(), isInfeasible).addTo(html);
    }
    if (isInfeasible) {
      new BottleneckSection(html, view).addInfeasible();
    } else {
      html.add("<div class=\"columns wide-first\">");
      new BottleneckSection(html, view).addPriced(summary.status());
      UtilizationSection.addTo(html, view);
      html.add("</div>");
    }
  }

  /** With the line ends that a browser makes of any, since it hashes those. */
  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
