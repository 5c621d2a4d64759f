package org.sluice.io.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.sluice.flow.Network;
import org.sluice.io.result.ArcLoad;

/** Writes a network's flows as GeoJSON (RFC 7946): a straight line for each arc. */
public final class GeoJson {
  private GeoJson() {}

  /** An arc with an end that has no coordinates keeps its figures, with no geometry. */
  public static void write(Writer out, Network network, List<ArcLoad> loads, Coordinates places)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      for (int arc = 0; arc < network.arcs(); arc++) {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        writeGeometry(json, places, network.tail(arc), network.head(arc));
        writeProperties(json, network, arc, loads.get(arc));
        json.writeEndObject();
        json.writeRaw('\n');
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeGeometry(JsonGenerator json, Coordinates places, int tail, int head)
      throws IOException {
    if (!places.has(tail) || !places.has(head)) {
      json.writeNullField("geometry");
      return;
    }
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", "LineString");
    json.writeArrayFieldStart("coordinates");
    for (int node : new int[] {tail, head}) {
      json.writeArray(new double[] {places.x(node), places.y(node)}, 0, 2);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeProperties(JsonGenerator json, Network network, int arc, ArcLoad load)
      throws IOException {
    json.writeObjectFieldStart("properties");
    json.writeStringField("arc", network.arcName(arc));
    json.writeStringField("tail", network.nodeName(network.tail(arc)));
    json.writeStringField("head", network.nodeName(network.head(arc)));
    writeFinite(json, "flow", load.flow());
    writeFinite(json, "capacity", load.capacity());
    writeFinite(json, "utilization", load.utilization());
    writeFinite(json, "price", load.price());
    json.writeEndObject();
  }

  private static void writeFinite(JsonGenerator json, String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(key, value);
    } else {
      json.writeNullField(key);
    }
  }
}
