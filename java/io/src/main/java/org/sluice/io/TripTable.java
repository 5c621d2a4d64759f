package org.sluice.io;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.traffic.UserClass;

/**
 * A file of trips, and the {@link UserClass} that makes them. Immutable: each {@code with} makes a
 * copy, and refuses a value out of range with an {@link IllegalArgumentException}.
 */
public final class TripTable {
  private final Path file;
  private final @Nullable String name;
  private final OptionalDouble toll;
  private final OptionalDouble distance;
  private final double cars;
  private final double scale;
  private final @Nullable String use;

  private TripTable(
      Path file,
      @Nullable String name,
      OptionalDouble toll,
      OptionalDouble distance,
      double cars,
      double scale,
      @Nullable String use) {
    this.file = requireNonNull(file, "file");
    this.name = name;
    this.toll = toll;
    this.distance = distance;
    this.cars = cars;
    this.scale = scale;
    this.use = use;
  }

  /** Takes a TNTP trips file or a GMNS demand table as it is. */
  public static TripTable of(Path file) {
    return new TripTable(file, null, OptionalDouble.empty(), OptionalDouble.empty(), 1, 1, null);
  }

  /** Gives the same class other trips. */
  public TripTable withFile(Path file) {
    return new TripTable(file, name, toll, distance, cars, scale, use);
  }

  /** Names the class. By default an only class is {@code all}, and others go by their files. */
  public TripTable withName(String name) {
    return new TripTable(file, word("name", name), toll, distance, cars, scale, use);
  }

  /** Sets the time that one unit of toll is worth, in place of what the files state. */
  public TripTable withTollFactor(double tollFactor) {
    var toll = OptionalDouble.of(amount("tollFactor", tollFactor));
    return new TripTable(file, name, toll, distance, cars, scale, use);
  }

  /** Sets the time that one unit of length is worth, in place of what the files state. */
  public TripTable withDistanceFactor(double distanceFactor) {
    var distance = OptionalDouble.of(amount("distanceFactor", distanceFactor));
    return new TripTable(file, name, toll, distance, cars, scale, use);
  }

  /** Sets how much one vehicle adds to a link's flow. The default is 1. */
  public TripTable withCarEquivalents(double carEquivalents) {
    double cars = UserClass.standard().withCarEquivalents(carEquivalents).carEquivalents();
    return new TripTable(file, name, toll, distance, cars, scale, use);
  }

  /** Multiplies each demand, on top of any multiplier that the file states. */
  public TripTable withScale(double scale) {
    return new TripTable(file, name, toll, distance, cars, amount("scale", scale), use);
  }

  /** Sets what a GMNS link's {@code allowed_uses} must admit. The default is a passenger car. */
  public TripTable withUse(String use) {
    return new TripTable(file, name, toll, distance, cars, scale, word("use", use));
  }

  /** Returns the file of trips. */
  public Path file() {
    return file;
  }

  /** Returns the name of the class, if one was set. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns the toll factor, if one was set. */
  public OptionalDouble tollFactor() {
    return toll;
  }

  /** Returns the distance factor, if one was set. */
  public OptionalDouble distanceFactor() {
    return distance;
  }

  /** Returns how much one vehicle adds to a link's flow. */
  public double carEquivalents() {
    return cars;
  }

  /** Returns the factor on each demand. */
  public double scale() {
    return scale;
  }

  /** Returns the GMNS use, if one was set. */
  public Optional<String> use() {
    return Optional.ofNullable(use);
  }

  private static double amount(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(what + " must be finite and at least 0, but is " + value);
    }
    return value;
  }

  private static String word(String what, String text) {
    if (requireNonNull(text, what).isBlank()) {
      throw new IllegalArgumentException(what + " must not be blank");
    }
    return text.strip();
  }
}
