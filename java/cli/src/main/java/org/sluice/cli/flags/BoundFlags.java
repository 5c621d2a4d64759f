package org.sluice.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.constrained.CuttingPlane;
import org.sluice.io.bound.BoundAnswer;
import org.sluice.io.bound.BoundInstance;
import org.sluice.io.json.JsonText;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.nonsmooth.subgradient.IncrementalSubgradient;
import org.sluice.nonsmooth.subgradient.Order;
import org.sluice.nonsmooth.subgradient.SubgradientMethod;
import picocli.CommandLine.Option;

/** The options that choose a method of {@code bound}, and its start. */
public final class BoundFlags {
  enum Method {
    AUTO,
    BUNDLE,
    AGGREGATE,
    CUTTING_PLANE,
    SUBGRADIENT,
    INCREMENTAL,
    RANDOMIZED
  }

  public static final List<String> METHODS = Choices.of(Method.class);

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "auto (default), bundle, aggregate, cutting-plane, subgradient, incremental or randomized.")
  Method method = Method.AUTO;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of randomized: seeds its order. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--start",
      paramLabel = "DIR",
      description = "Start from this stored result's multipliers.")
  @Nullable Path start;

  public void requireValid() {
    UsageException.refuse(
        seed != null && method != Method.RANDOMIZED,
        "--seed",
        "the method randomized",
        "--method is " + Choices.word(method));
  }

  public NonsmoothMethod method(BoundInstance instance) {
    return switch (method) {
      case AGGREGATE -> ProximalBundle.create().withModels(1);
      case CUTTING_PLANE -> CuttingPlane.create();
      case SUBGRADIENT -> SubgradientMethod.create();
      case INCREMENTAL -> incremental(Order.CYCLIC, instance);
      case RANDOMIZED -> incremental(Order.RANDOM, instance).withSeed(seed == null ? 1 : seed);
      case AUTO, BUNDLE -> ProximalBundle.create();
    };
  }

  /** A step touches every price, so it takes blocks with about as many entries. */
  private static IncrementalSubgradient incremental(Order order, BoundInstance instance) {
    return IncrementalSubgradient.of(order)
        .withGroups(Math.max(1, instance.entries() / instance.limits().length));
  }

  public double[] prices(BoundInstance instance) throws IOException {
    return start == null ? instance.firstPrices() : BoundAnswer.readPrices(start, instance);
  }

  /** Records the options that were given. */
  public void addTo(JsonText json) {
    json.add("method", Choices.word(method));
    if (seed != null) {
      json.add("seed", seed.longValue());
    }
  }
}
