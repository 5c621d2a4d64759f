package org.sluice.nonsmooth.engine;

import org.sluice.internal.SparseVector;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.Components;
import org.sluice.nonsmooth.Oracle;

/** A sum of functions and of a linear one, in whichever form the user gave it. */
public interface Terms {
  int count();

  /** Returns a term's value, and adds its subgradient and payload to the slate. */
  double evaluate(int term, double[] point, Slate slate);

  /** Returns how a message names a term. */
  String name(int term);

  default void prepare(double[] point) {}

  default SparseVector linear() {
    return SparseVector.ZERO;
  }

  static Terms of(Oracle objective) {
    return new Terms() {
      @Override
      public int count() {
        return 1;
      }

      @Override
      public double evaluate(int term, double[] point, Slate slate) {
        return slate.evaluate(objective, point);
      }

      @Override
      public String name(int term) {
        return "the objective";
      }
    };
  }

  static Terms of(Components objective) {
    int count =
        Sizes.requireBetween("the number of components", objective.count(), 1, Integer.MAX_VALUE);
    return new Terms() {
      @Override
      public int count() {
        return count;
      }

      @Override
      public double evaluate(int term, double[] point, Slate slate) {
        return objective.evaluate(term, point, slate);
      }

      @Override
      public String name(int term) {
        return "component " + term;
      }

      @Override
      public void prepare(double[] point) {
        objective.prepare(point);
      }
    };
  }
}
