package org.sluice.nonsmooth.subgradient;

/** The order in which an incremental method takes the components in a cycle. */
public enum Order {
  /** As they are numbered. That is the worst order if they are sorted by kind. */
  CYCLIC,
  /** As they are numbered, but beginning one later in each cycle. */
  SHIFTED,
  /** Each once, in a new random order. */
  RESHUFFLED,
  /** As many independent draws as there are components. */
  RANDOM
}
