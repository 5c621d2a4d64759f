package org.sluice.io.report;

import java.util.function.DoubleFunction;

/** One chart as inline SVG: its axes, and then lines or bars. */
final class Chart {
  private static final double WIDTH = 520;
  private static final double HEIGHT = 260;
  private static final double LEFT = 78;
  private static final double TOP = 10;
  private static final double ACROSS = WIDTH - LEFT - 22;
  private static final double DOWN = HEIGHT - TOP - 42;

  private final Markup html;
  private final Axis x;
  private final Axis y;

  Chart(Markup html, String title, Axis x, Axis y) {
    this.html = html;
    this.x = x;
    this.y = y;
    html.add(
        "<svg class=\"chart\" role=\"img\" aria-label=\"{}\" viewBox=\"0 0 {} {}\">",
        title,
        WIDTH,
        HEIGHT);
  }

  /** Draws the axes, and opens the area that cuts off whatever lies outside them. */
  Chart axes(String xTitle, DoubleFunction<String> xLabel, DoubleFunction<String> yLabel) {
    for (double tick : y.ticks()) {
      double at = TOP + down(tick);
      html.add("<path class=\"grid\" d=\"M{} {}h{}\"/>", LEFT, at, ACROSS);
      html.add(
          "<text class=\"y\" x=\"{}\" y=\"{}\">{}</text>", LEFT - 6, at + 4, yLabel.apply(tick));
    }
    for (double tick : x.ticks()) {
      html.add(
          "<text x=\"{}\" y=\"{}\">{}</text>",
          LEFT + across(tick),
          TOP + DOWN + 17,
          xLabel.apply(tick));
    }
    html.add("<text x=\"{}\" y=\"{}\">{}</text>", LEFT + ACROSS / 2, HEIGHT - 6, xTitle);
    html.add(
        "<svg x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"",
        LEFT - 2,
        TOP - 2,
        ACROSS + 4,
        DOWN + 4);
    html.add(" viewBox=\"-2 -2 {} {}\">", ACROSS + 4, DOWN + 4);
    return this;
  }

  /** Joins the points. It has a break wherever a value is not finite. */
  Chart line(String style, double[] xs, double[] ys) {
    html.add("<path class=\"line {}\" d=\"", style);
    for (int point = 0; point < xs.length; point++) {
      if (Double.isFinite(ys[point])) {
        boolean joins = point > 0 && Double.isFinite(ys[point - 1]);
        html.add(joins ? "L{} {}" : "M{} {}h0", across(xs[point]), down(ys[point]));
      }
    }
    html.add("\"/>");
    return this;
  }

  void bar(String style, double from, double to, double height, String tip) {
    double top = Math.min(down(height), height > 0 ? DOWN - 1.5 : DOWN);
    html.add("<rect class=\"{}\" x=\"{}\" y=\"{}\"", style, across(from) + 1, top);
    html.add(" width=\"{}\" height=\"{}\">", across(to) - across(from) - 2, DOWN - top);
    html.add("<title>{}</title></rect>", tip);
  }

  void end() {
    html.add("</svg></svg>\n");
  }

  private double across(double value) {
    return ACROSS * x.share(value);
  }

  /** Kept within what a browser draws right. */
  private double down(double value) {
    return DOWN * (1 - Math.max(-100, Math.min(100, y.share(value))));
  }
}
