package org.sluice.nonsmooth.loop;

/** Makes room in the bundle, by the multipliers of the last direction. */
@FunctionalInterface
public interface Compression {
  void compress(Bundle bundle);
}
