package org.sluice.flow.traffic;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.model.Require;

/**
 * A kind of traveller, such as cars or trucks. On an arc, one of them pays its time, plus {@code
 * tollFactor toll + distanceFactor length}. Immutable: each {@code with} makes a copy. Two are
 * equal if their names and all their factors are.
 */
public final class UserClass {
  private final String name;
  private final double tollFactor;
  private final double distanceFactor;
  private final double carEquivalents;

  private UserClass(String name, double tollFactor, double distanceFactor, double carEquivalents) {
    this.name = requireNonNull(name, "name");
    this.tollFactor = Require.amount("tollFactor", tollFactor);
    this.distanceFactor = Require.amount("distanceFactor", distanceFactor);
    this.carEquivalents =
        Require.positive("carEquivalents", Require.finite("carEquivalents", carEquivalents));
  }

  /** Returns the class of a problem that names none: {@code named("all")}. */
  public static UserClass standard() {
    return named("all");
  }

  /** Returns a class that minds time alone, and whose vehicles each count as one car. */
  public static UserClass named(String name) {
    return new UserClass(name, 0, 0, 1);
  }

  /** Sets the time that one unit of toll is worth. It is at least 0, which is the default. */
  public UserClass withTollFactor(double tollFactor) {
    return new UserClass(name, tollFactor, distanceFactor, carEquivalents);
  }

  /** Sets the time that one unit of length is worth. It is at least 0, which is the default. */
  public UserClass withDistanceFactor(double distanceFactor) {
    return new UserClass(name, tollFactor, distanceFactor, carEquivalents);
  }

  /** Sets how much one vehicle adds to an arc's flow. It is positive, and 1 by default. */
  public UserClass withCarEquivalents(double carEquivalents) {
    return new UserClass(name, tollFactor, distanceFactor, carEquivalents);
  }

  /** Returns the name, which no other class of a problem has. */
  public String name() {
    return name;
  }

  /** Returns the time that one unit of toll is worth. */
  public double tollFactor() {
    return tollFactor;
  }

  /** Returns the time that one unit of length is worth. */
  public double distanceFactor() {
    return distanceFactor;
  }

  /** Returns how much one vehicle adds to an arc's flow. */
  public double carEquivalents() {
    return carEquivalents;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UserClass that
        && name.equals(that.name)
        && Double.compare(tollFactor, that.tollFactor) == 0
        && Double.compare(distanceFactor, that.distanceFactor) == 0
        && Double.compare(carEquivalents, that.carEquivalents) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, tollFactor, distanceFactor, carEquivalents);
  }

  @Override
  public String toString() {
    return "UserClass[%s, tollFactor=%s, distanceFactor=%s, carEquivalents=%s]"
        .formatted(name, tollFactor, distanceFactor, carEquivalents);
  }
}
