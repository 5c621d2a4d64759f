package org.sluice.kernel.reference.interior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.interior.BoundPairs;
import org.sluice.kernel.interior.Bounds;

/** {@link Bounds}, a side and a variable at a time. */
public final class ReferenceBounds implements Bounds {
  private static final class Side {
    final double sign;

    /** The variables that have a bound on this side. */
    final int[] bounded;

    final double[] slack;
    final double[] dual;
    final double[] dz;

    /** The aims of the trial, and once that is probed, its dz. */
    final double[] trial;

    Side(double sign, BoundPairs pairs) {
      this.sign = sign;
      slack = pairs.slack.clone();
      dual = pairs.dual.clone();
      bounded =
          IntStream.range(0, slack.length)
              .filter(j -> slack[j] < Double.POSITIVE_INFINITY)
              .toArray();
      dz = new double[slack.length];
      trial = new double[slack.length];
    }
  }

  private interface Aim {
    double of(double slack, double dual, double ds, double dz);
  }

  private final double[] dx;
  private final Side lower;
  private final List<Side> sides;

  public ReferenceBounds(BoundPairs lower, BoundPairs upper) {
    dx = new double[BoundPairs.variables(lower, upper)];
    this.lower = new Side(1, lower);
    sides = List.of(this.lower, new Side(-1, upper));
  }

  @Override
  public double lowerSlack(int variable) {
    return lower.slack[Sizes.requireBetween("variable", variable, 0, dx.length - 1)];
  }

  @Override
  public void setLowerDual(int variable, double dual) {
    lower.dual[variable] = lowerSlack(variable) < Double.POSITIVE_INFINITY ? dual : 0;
  }

  @Override
  public void lift(double amount) {
    for (Side side : sides) {
      for (int j : side.bounded) {
        side.dual[j] += side.dual[j] > 0 ? amount / side.slack[j] : 0;
      }
    }
  }

  @Override
  public double products(double primalStep, double dualStep) {
    double sum = 0;
    for (Side side : sides) {
      for (int j : side.bounded) {
        if (side.dual[j] > 0) {
          double slack = side.slack[j] + primalStep * side.sign * dx[j];
          sum += slack * (side.dual[j] + dualStep * side.dz[j]);
        }
      }
    }
    return sum;
  }

  @Override
  public double gain(double[] reducedCost) {
    Vectors.requireLength("reducedCost", reducedCost, dx.length);
    double sum = 0;
    for (Side side : sides) {
      for (int j : side.bounded) {
        sum += side.slack[j] * Math.max(0, side.sign * reducedCost[j]);
      }
    }
    return sum;
  }

  @Override
  public void findCurvature(double[] curvature) {
    Vectors.requireLength("curvature", curvature, dx.length);
    Arrays.fill(curvature, 0);
    for (Side side : sides) {
      for (int j : side.bounded) {
        curvature[j] += side.dual[j] / side.slack[j];
      }
    }
  }

  @Override
  public void aimAt(double target, double share, double[] reducedCost, double[] force) {
    aim((slack, dual, ds, dz) -> (target - share * ds * dz) / slack, reducedCost, force);
  }

  @Override
  public void aimAtBand(
      double least,
      double most,
      double primalStep,
      double dualStep,
      double[] reducedCost,
      double[] force) {
    aim(
        (slack, dual, ds, dz) -> {
          double reached = (slack + primalStep * ds) * (dual + dualStep * dz);
          double pull = Math.max(-most, Math.min(Math.max(reached, least), most) - reached);
          return dz + dual + (dual * ds + pull) / slack;
        },
        reducedCost,
        force);
  }

  private void aim(Aim aim, double[] reducedCost, double[] force) {
    Vectors.requireLength("reducedCost", reducedCost, dx.length);
    Vectors.requireLength("force", force, dx.length);
    Arrays.setAll(force, j -> -reducedCost[j]);
    for (Side side : sides) {
      for (int j : side.bounded) {
        side.trial[j] =
            side.dual[j] > 0
                ? aim.of(side.slack[j], side.dual[j], side.sign * dx[j], side.dz[j])
                : 0;
        force[j] += side.sign * side.trial[j];
      }
    }
  }

  @Override
  public void probe(double[] trialDx, double[] primalLoss, double[] dualLoss) {
    Vectors.requireLength("trialDx", trialDx, dx.length);
    Vectors.requireLength("primalLoss", primalLoss, PARTS + 1);
    Vectors.requireLength("dualLoss", dualLoss, PARTS + 1);
    Arrays.fill(primalLoss, 0);
    Arrays.fill(dualLoss, 0);
    for (Side side : sides) {
      for (int j : side.bounded) {
        double lost = -side.sign * trialDx[j] / side.slack[j];
        side.trial[j] -= side.dual[j] * (1 - lost);
        raise(primalLoss, -side.sign * dx[j] / side.slack[j], lost);
        if (side.dual[j] > 0) {
          raise(dualLoss, -side.dz[j] / side.dual[j], -side.trial[j] / side.dual[j]);
        }
      }
    }
  }

  private static void raise(double[] loss, double current, double trial) {
    for (int part = 0; part <= PARTS; part++) {
      double share = current * (PARTS - part) / PARTS + trial * part / PARTS;
      if (share > loss[part]) {
        loss[part] = share;
      }
    }
  }

  @Override
  public void blend(double[] trialDx, double primalWeight, double dualWeight) {
    Vectors.requireLength("trialDx", trialDx, dx.length);
    Vectors.blend(dx, trialDx, primalWeight);
    sides.forEach(side -> Vectors.blend(side.dz, side.trial, dualWeight));
  }

  @Override
  public void move(double primalStep, double dualStep, double[] x) {
    Vectors.requireLength("x", x, dx.length);
    Arrays.setAll(x, j -> x[j] + primalStep * dx[j]);
    for (Side side : sides) {
      for (int j : side.bounded) {
        side.slack[j] += primalStep * side.sign * dx[j];
        side.dual[j] += dualStep * side.dz[j];
      }
    }
  }

  @Override
  public void close() {}
}
