package org.sluice.bindings;

import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;

/** The fill-reducing orderings in C++. */
@Platform(include = "sparse_kernels.hpp")
final class NativeOrdering {
  private NativeOrdering() {}

  static int[] order(
      NativeContext context, Pattern pattern, Ordering ordering, double factorizations) {
    int[] permutation = new int[pattern.order()];
    orderInto(
        context.peer(),
        pattern.start(),
        pattern.index(),
        code(ordering),
        factorizations,
        permutation);
    return permutation;
  }

  /** Returns the value of the matching {@code sluice::Ordering}. */
  static int code(Ordering ordering) {
    return switch (ordering) {
      case AUTOMATIC -> 0;
      case MINIMUM_DEGREE -> 1;
      case NESTED_DISSECTION -> 2;
    };
  }

  @Name("sluice::jni::order_into")
  private static native void orderInto(
      @ByRef NativeContext.Peer context,
      @Const @Span int[] start,
      @Const @Span int[] index,
      @Cast("sluice::Ordering") int ordering,
      double factorizations,
      @Span int[] permutation);
}
