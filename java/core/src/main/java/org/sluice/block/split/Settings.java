package org.sluice.block.split;

import java.util.Locale;

/**
 * What a user sets of a splitting.
 *
 * @param penalty stays as it is; 0 lets the penalties adapt
 */
public record Settings(Kind kind, double relaxation, double penalty) {
  public String name() {
    return "adi-" + kind.name().toLowerCase(Locale.ROOT);
  }
}
