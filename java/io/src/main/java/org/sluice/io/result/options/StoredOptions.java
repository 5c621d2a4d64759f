package org.sluice.io.result.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.sluice.io.DecimalMark;
import org.sluice.io.Dialect;
import org.sluice.io.FileFormatException;
import org.sluice.io.MpsLayout;
import org.sluice.io.ReadOptions;
import org.sluice.io.json.JsonObject;
import org.sluice.io.json.JsonText;

/** The options of a run that a check needs: how the instance was read, and the gap asked for. */
public record StoredOptions(ReadOptions read, double gap, Terms terms) {
  /** The unit of the size limit, as on the command line. */
  private static final double MEGABYTE = 1 << 20;

  /** The members of {@code options.json} that a check reads. A caller may add more. */
  public JsonText toJson() {
    JsonText json = new JsonText().add("form", terms.form()).add("gap", gap);
    read.encoding().ifPresent(encoding -> json.add("encoding", encoding.name()));
    read.decimalMark().ifPresent(mark -> json.add("decimal", mark));
    read.sizeLimit().ifPresent(bytes -> json.add("sizeLimit", bytes / MEGABYTE));
    terms.addTo(json);
    if (terms instanceof NoTerms) {
      json.add("mps", read.mpsLayout()).add("relax", read.relaxIntegers());
      read.dialect().ifPresent(dialect -> json.add("dialect", letter(dialect)));
    }
    return json;
  }

  private static String letter(Dialect dialect) {
    return String.valueOf(dialect.letter());
  }

  public static StoredOptions read(Path file) throws IOException {
    JsonObject json = new JsonObject(file);
    double gap = json.number("gap");
    if (!(gap > 0 && gap < 1)) {
      throw json.invalid("gap", "above 0 and below 1");
    }
    ReadOptions text = readText(json);
    Form form = json.choice("form", Form.values());
    Terms terms =
        switch (form) {
          case NODE_ARC, PROGRAM -> new NoTerms(form);
          case PAIRS -> RoutingTerms.read(json);
          case TRAFFIC -> TrafficTerms.read(json);
          case BOUND -> json.choice("kind", BoundTerms.values());
          case FIT -> json.choice("loss", FitTerms.values());
        };
    return new StoredOptions(terms instanceof NoTerms ? readFormat(json, text) : text, gap, terms);
  }

  private static ReadOptions readFormat(JsonObject json, ReadOptions text)
      throws FileFormatException {
    ReadOptions read =
        text.withMpsLayout(json.choice("mps", MpsLayout.values()))
            .withRelaxIntegers(json.flag("relax"));
    return json.has("dialect")
        ? read.withDialect(json.choice("dialect", Dialect.values(), StoredOptions::letter))
        : read;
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
      options = options.withSizeLimit((long) (MEGABYTE * json.number("sizeLimit")));
    }
    return options;
  }
}
