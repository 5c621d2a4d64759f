package org.sluice.io.result.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sluice.io.DecimalMark;
import org.sluice.io.Dialect;
import org.sluice.io.FileFormatException;
import org.sluice.io.MpsLayout;
import org.sluice.io.ReadOptions;
import org.sluice.io.json.JsonObject;
import org.sluice.io.json.JsonText;

/**
 * The options of a run that a check needs: how the instance was read, and the gap asked for.
 *
 * @param terms null for a node-arc instance
 */
public record StoredOptions(ReadOptions read, double gap, @Nullable Terms terms) {
  /** The members of {@code options.json} that a check reads. A caller may add more. */
  public JsonText toJson() {
    JsonText json = new JsonText().add("gap", gap);
    read.encoding().ifPresent(encoding -> json.add("encoding", encoding.name()));
    read.decimalMark().ifPresent(mark -> json.add("decimal", mark));
    read.sizeLimit().ifPresent(bytes -> json.add("sizeLimit", (double) bytes));
    if (terms != null) {
      terms.addTo(json);
    }
    if (terms != null && terms != ProgramTerms.PROGRAM) {
      return json;
    }
    json.add("mps", read.mpsLayout()).add("relax", read.relaxIntegers());
    read.dialect().ifPresent(dialect -> json.add("dialect", dialect));
    return json;
  }

  public static StoredOptions read(Path file) throws IOException {
    JsonObject json = new JsonObject(file);
    double gap = json.number("gap");
    if (!(gap > 0 && gap < 1)) {
      throw json.invalid("gap", "above 0 and below 1");
    }
    ReadOptions text = readText(json);
    if (json.has("bound")) {
      return new StoredOptions(text, gap, json.choice("bound", BoundTerms.values()));
    }
    if (json.has("loss")) {
      return new StoredOptions(text, gap, json.choice("loss", FitTerms.values()));
    }
    if (json.has("linkCost")) {
      return new StoredOptions(text, gap, TrafficTerms.read(json));
    }
    if (json.has("objective")) {
      return new StoredOptions(text, gap, RoutingTerms.read(json));
    }
    ReadOptions read =
        text.withMpsLayout(json.choice("mps", MpsLayout.values()))
            .withRelaxIntegers(json.flag("relax"));
    return new StoredOptions(
        json.has("dialect") ? read.withDialect(json.choice("dialect", Dialect.values())) : read,
        gap,
        json.has("form") ? json.choice("form", ProgramTerms.values()) : null);
  }

  private static ReadOptions readText(JsonObject json) throws FileFormatException {
    ReadOptions options = ReadOptions.defaults();
    if (json.has("encoding")) {
      try {
        options = options.withEncoding(Charset.forName(json.text("encoding")));
      } catch (IllegalArgumentException unknown) {
        throw json.invalid("encoding", "one that this Java knows");
      }
    }
    if (json.has("decimal")) {
      options = options.withDecimalMark(json.choice("decimal", DecimalMark.values()));
    }
    if (json.has("sizeLimit")) {
      if (!(json.number("sizeLimit") >= 1)) {
        throw json.invalid("sizeLimit", "at least 1");
      }
      options = options.withSizeLimit((long) json.number("sizeLimit"));
    }
    return options;
  }
}
