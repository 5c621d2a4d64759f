package org.sluice.nonsmooth.engine;

import org.sluice.Status;

/** A method's loop, with its settings. */
public interface Algorithm {
  String name();

  /** The iteration limit where the options set none. */
  int iterationBudget();

  /** Returns the status that it claims, or throws when the driver does. */
  Status run(Search search);
}
