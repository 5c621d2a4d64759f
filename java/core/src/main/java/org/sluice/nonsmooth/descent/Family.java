package org.sluice.nonsmooth.descent;

/** How a method keeps distant cuts from misleading it. */
enum Family {
  /** By their offsets alone: chapters 2, 3, 5 and the first half of 6. */
  OFFSETS,
  /** By deleting them: chapter 4 and the second half of 6. */
  DELETION,
  /** By a limit on the aggregate offset: chapter 7. */
  EPSILON,
  /** The same with a limit that never rises: 7.6.1. */
  FALLING_EPSILON
}
