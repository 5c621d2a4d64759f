package org.sluice.io.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sluice.flow.Network;
import org.sluice.io.map.Coordinates;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.text.Digits;

/** The frame of the map, and the data from which {@code map.js} draws it. */
final class MapSection {
  /** A flow below this share of the largest is an interior point's trace. */
  private static final double LEAST_FLOW = 1e-6;

  /** Positions are whole numbers up to this: enough for a metre in a continent. */
  private static final double EXTENT = 1e7;

  private final NetworkView view;
  private final Network network;
  private final Coordinates places;
  private final boolean isInfeasible;
  private final List<Shade> shades = new ArrayList<>();

  MapSection(NetworkView view, Coordinates places, boolean isInfeasible) {
    this.view = view;
    this.places = places;
    this.isInfeasible = isInfeasible;
    network = view.network();
    double most = view.loads().stream().mapToDouble(load -> Math.abs(load.flow())).max().orElse(0);
    for (ArcLoad load : view.loads()) {
      boolean isUsed =
          Math.abs(load.flow()) > LEAST_FLOW * most
              || (load.flow() > 0
                  && load.capacity() > 0
                  && load.flow() > ArcLoad.TRACE * load.capacity());
      shades.add(isInfeasible ? Shade.OTHER : isUsed ? Shade.of(load.utilization()) : Shade.UNUSED);
    }
    view.bottleneck().forEach(arc -> shades.set(arc, Shade.BOTTLENECK));
  }

  void addTo(Markup html) throws IOException {
    html.add(
        """
        <section id="map"><h2>Map</h2>
        <div class="frame">
        <canvas tabindex="0" role="img" aria-label="The network. Arrow keys move it; plus and minus zoom.">
        </canvas><noscript>The map needs JavaScript.</noscript>
        <div class="zoom"><button id="zoom-in" aria-label="Zoom in">+</button>\
        <button id="zoom-out" aria-label="Zoom out">&minus;</button>\
        <button id="zoom-all" aria-label="Show all">all</button></div>
        <div id="tip" role="status" hidden></div></div>
        <p class="legend">""");
    for (Shade shade : new TreeSet<>(shades)) {
      html.add("<span class=\"key {}\">{}</span> ", shade.style(), shade.words);
    }
    html.add(
        "</p><p class=\"aside\">Drag to move, scroll to zoom, and point at an arc for its figures.");
    html.add(isInfeasible ? "" : " Width shows flow, and each direction keeps to the right.");
    long missing = IntStream.range(0, network.arcs()).filter(arc -> !view.isOnMap(arc)).count();
    if (missing > 0) {
      html.add(" Arcs left out for want of coordinates: {}.", missing);
    }
    // JSON has no < outside its strings, and with none at all nothing can end the element.
    html.add("</p>\n<script type=\"application/json\" id=\"network\">");
    html.add(data().replace("<", "\\u003c")).add("</script></section>\n");
  }

  private String data() throws IOException {
    var text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeBooleanField("hasFlows", !isInfeasible);
      json.writeArrayFieldStart("shades");
      for (Shade shade : Shade.values()) {
        json.writeString(shade.style());
      }
      json.writeEndArray();
      writeNodes(json);
      writeArcs(json);
      json.writeEndObject();
    }
    return text.toString();
  }

  /** Each is {@code [name, x, y]}, with y downwards; one that has no place is null. */
  private void writeNodes(JsonGenerator json) throws IOException {
    int[] placed = IntStream.range(0, network.nodes()).filter(places::has).toArray();
    var xs = Arrays.stream(placed).mapToDouble(places::x).summaryStatistics();
    var ys = Arrays.stream(placed).mapToDouble(places::y).summaryStatistics();
    double narrowing = places.seemGeographic() ? Math.cos(Math.toRadians(ys.getAverage())) : 1;
    double span = Math.max(narrowing * (xs.getMax() - xs.getMin()), ys.getMax() - ys.getMin());
    json.writeArrayFieldStart("nodes");
    for (int node = 0; node < network.nodes(); node++) {
      if (places.has(node)) {
        json.writeStartArray();
        json.writeString(network.nodeName(node));
        json.writeNumber(Math.round(narrowing * (places.x(node) - xs.getMin()) / span * EXTENT));
        json.writeNumber(Math.round((ys.getMax() - places.y(node)) / span * EXTENT));
        json.writeEndArray();
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  /** Each is {@code [name, tail, head, shade, flow, load, capacity, price]}. */
  private void writeArcs(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("arcs");
    for (int arc = 0; arc < network.arcs(); arc++) {
      ArcLoad load = view.loads().get(arc);
      json.writeStartArray();
      json.writeString(network.arcName(arc));
      json.writeNumber(network.tail(arc));
      json.writeNumber(network.head(arc));
      json.writeNumber(List.of(Shade.values()).indexOf(shades.get(arc)));
      for (double figure : new double[] {load.flow(), load.load(), load.capacity(), load.price()}) {
        json.writeNumber(Double.isFinite(figure) ? Digits.brief(figure) : "null");
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
