package org.sluice.bindings;

import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.NoException;
import org.bytedeco.javacpp.annotation.Platform;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.interior.BoundPairs;
import org.sluice.kernel.interior.Bounds;

/** The bounds of an interior point, in SIMD registers. Java's arrays are used in place. */
@Platform(include = "interior_kernels.hpp")
final class NativeBounds implements Bounds {
  @Name("sluice::jni::LentBounds")
  static final class Peer extends Pointer {
    Peer(NativeContext.Peer context, int variables) {
      allocate(context, variables);
    }

    @NoDeallocator
    private native void allocate(@ByRef NativeContext.Peer context, int variables);

    @CriticalRegion
    @NoException
    native void place(
        @Const double[] lowerSlack,
        @Const double[] lowerDual,
        @Const double[] upperSlack,
        @Const double[] upperDual);

    @Name("lower_slack")
    native double lowerSlack(int variable);

    @Name("set_lower_dual")
    native void setLowerDual(int variable, double dual);

    native void lift(double amount);

    native double products(double primalStep, double dualStep);

    @CriticalRegion
    @NoException
    native double gain(@Const double[] reducedCost);

    @CriticalRegion
    @NoException
    @Name("find_curvature")
    native void findCurvature(double[] curvature);

    @CriticalRegion
    @NoException
    @Name("aim_at")
    native void aimAt(double target, double share, @Const double[] reducedCost, double[] force);

    @CriticalRegion
    @NoException
    @Name("aim_at_band")
    native void aimAtBand(
        double least,
        double most,
        double primalStep,
        double dualStep,
        @Const double[] reducedCost,
        double[] force);

    @CriticalRegion
    @NoException
    native void probe(@Const double[] trialDx, double[] primalLoss, double[] dualLoss);

    @CriticalRegion
    @NoException
    native void blend(@Const double[] trialDx, double primalWeight, double dualWeight);

    @CriticalRegion
    @NoException
    native void move(double primalStep, double dualStep, double[] x);
  }

  private static native void delete(Peer peer);

  private final int variables;
  private final Handle<Peer> handle;

  NativeBounds(NativeContext context, BoundPairs lower, BoundPairs upper) {
    variables = BoundPairs.variables(lower, upper);
    handle = context.own(new Peer(context.peer(), variables), NativeBounds::delete);
    handle.get().place(lower.slack, lower.dual, upper.slack, upper.dual);
  }

  private int checked(int variable) {
    return Sizes.requireBetween("variable", variable, 0, variables - 1);
  }

  private double[] checked(String name, double[] values) {
    Vectors.requireLength(name, values, variables);
    return values;
  }

  @Override
  public double lowerSlack(int variable) {
    return handle.get().lowerSlack(checked(variable));
  }

  @Override
  public void setLowerDual(int variable, double dual) {
    handle.get().setLowerDual(checked(variable), dual);
  }

  @Override
  public void lift(double amount) {
    handle.get().lift(amount);
  }

  @Override
  public double products(double primalStep, double dualStep) {
    return handle.get().products(primalStep, dualStep);
  }

  @Override
  public double gain(double[] reducedCost) {
    return handle.get().gain(checked("reducedCost", reducedCost));
  }

  @Override
  public void findCurvature(double[] curvature) {
    handle.get().findCurvature(checked("curvature", curvature));
  }

  @Override
  public void aimAt(double target, double share, double[] reducedCost, double[] force) {
    handle.get().aimAt(target, share, checked("reducedCost", reducedCost), checked("force", force));
  }

  @Override
  public void aimAtBand(
      double least,
      double most,
      double primalStep,
      double dualStep,
      double[] reducedCost,
      double[] force) {
    checked("reducedCost", reducedCost);
    checked("force", force);
    handle.get().aimAtBand(least, most, primalStep, dualStep, reducedCost, force);
  }

  @Override
  public void probe(double[] trialDx, double[] primalLoss, double[] dualLoss) {
    Vectors.requireLength("primalLoss", primalLoss, PARTS + 1);
    Vectors.requireLength("dualLoss", dualLoss, PARTS + 1);
    handle.get().probe(checked("trialDx", trialDx), primalLoss, dualLoss);
  }

  @Override
  public void blend(double[] trialDx, double primalWeight, double dualWeight) {
    handle.get().blend(checked("trialDx", trialDx), primalWeight, dualWeight);
  }

  @Override
  public void move(double primalStep, double dualStep, double[] x) {
    handle.get().move(primalStep, dualStep, checked("x", x));
  }

  @Override
  public void close() {
    handle.close();
  }
}
