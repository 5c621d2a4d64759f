import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.composite.CompositeMethod;
import org.sluice.composite.Smooth;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.GradientProjection;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.Prox;

/**
 * Sharpens a blurred picture by finding few Haar wavelets that explain it, as in section 4.1 of
 * Florea and Vorobyov's paper. It fails unless ACGM needs fewer products than FISTA.
 */
public final class Deblur {
  private static final int SIDE = 128;
  private static final int PIXELS = SIDE * SIDE;
  private static final int LEVELS = 3;
  private static final double[] BLUR = gaussian(4, 4);

  /** Counts the products with the operator and with its transpose. */
  private static final AtomicInteger PRODUCTS = new AtomicInteger();

  /** From wavelets to the blurred picture. Its Lipschitz constant is 1. */
  private static final LinearOperator CAMERA =
      LinearOperator.of(
          PIXELS,
          PIXELS,
          (x, y) -> count(blur(haar(x, false)), y),
          (y, x) -> count(haar(blur(y), true), x));

  private Deblur() {}

  public static void main(String[] args) throws IOException {
    double[] sharp = new double[PIXELS];
    Arrays.setAll(
        sharp, at -> scene((double) (at % SIDE) / SIDE, Math.floorDiv(at, SIDE) / (double) SIDE));
    double[] seen = blur(sharp);
    var noise = new Random(1);
    Arrays.setAll(seen, at -> seen[at] + 1e-3 * noise.nextGaussian());

    Minimum last = null;
    for (double guess : new double[] {10, 0.3}) {
      SolveOptions options = SolveOptions.defaults().withGap(1e-12);
      Minimum fista =
          run(
              GradientProjection.fista().withFirstStep(1 / guess),
              seen,
              options.withMaxIterations(500));
      int theirs = PRODUCTS.getAndSet(0);
      last =
          run(
              Acgm.create().withLipschitz(guess),
              seen,
              options.withListener(now -> now.objective() > fista.objective()));
      int ours = PRODUCTS.getAndSet(0);
      System.out.printf(
          "First estimate %s: FISTA takes %d products, ACGM %d%n", guess, theirs, ours);
      if (ours >= theirs) {
        throw new AssertionError("ACGM took no fewer products");
      }
    }

    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "."));
    write(sharp, folder.resolve("sharp.png"));
    write(seen, folder.resolve("blurred.png"));
    write(haar(last.point(), false), folder.resolve("restored.png"));
  }

  private static Minimum run(CompositeMethod method, double[] seen, SolveOptions options) {
    return method.minimize(
        Smooth.leastSquares(CAMERA, seen), Prox.l1(1e-5), haar(seen, true), options);
  }

  private static void count(double[] product, double[] result) {
    PRODUCTS.incrementAndGet();
    System.arraycopy(product, 0, result, 0, PIXELS);
  }

  /** A gate with bars in front of a sun, over waves. */
  private static double scene(double x, double y) {
    if (x > 0.1 && x < 0.6 && y > 0.3 && y < 0.8 && (y < 0.36 || (int) (x * 28) % 2 == 1)) {
      return 0.1;
    }
    if (y > 0.72 + 0.02 * Math.sin(30 * x)) {
      return 0.35 + 0.1 * Math.signum(Math.sin(70 * y + 2 * Math.sin(30 * x)));
    }
    return Math.hypot(x - 0.72, y - 0.25) < 0.14 ? 1 : 0.55 + 0.3 * y;
  }

  private static double[] gaussian(int reach, double deviation) {
    double[] weights = new double[2 * reach + 1];
    Arrays.setAll(weights, i -> Math.exp(-Math.pow((i - reach) / deviation, 2) / 2));
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Mirrored at the edges, which makes it its own transpose. */
  private static double[] blur(double[] picture) {
    return blurRowsAndTurn(blurRowsAndTurn(picture));
  }

  private static double[] blurRowsAndTurn(double[] picture) {
    double[] turned = new double[PIXELS];
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        for (int i = 0; i < BLUR.length; i++) {
          int from = column + i - BLUR.length / 2;
          from = from < 0 ? -1 - from : from >= SIDE ? 2 * SIDE - 1 - from : from;
          turned[column * SIDE + row] += BLUR[i] * picture[row * SIDE + from];
        }
      }
    }
    return turned;
  }

  /**
   * Each level mixes squares of four in place. That is orthogonal and undoes itself, so only the
   * order differs.
   */
  private static double[] haar(double[] given, boolean toWavelets) {
    double[] x = given.clone();
    for (int level = 0; level < LEVELS; level++) {
      int gap = 1 << (toWavelets ? level : LEVELS - 1 - level);
      for (int row = 0; row < SIDE; row += 2 * gap) {
        for (int at = row * SIDE; at < (row + 1) * SIDE; at += 2 * gap) {
          mix(x, at, at + gap);
          mix(x, at + gap * SIDE, at + gap * SIDE + gap);
          mix(x, at, at + gap * SIDE);
          mix(x, at + gap, at + gap * SIDE + gap);
        }
      }
    }
    return x;
  }

  private static void mix(double[] x, int first, int second) {
    double sum = x[first] + x[second];
    x[second] = (x[first] - x[second]) / Math.sqrt(2);
    x[first] = sum / Math.sqrt(2);
  }

  private static void write(double[] picture, Path file) throws IOException {
    var image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    double[] grey =
        Arrays.stream(picture).map(value -> 255 * Math.max(0, Math.min(1, value))).toArray();
    image.getRaster().setPixels(0, 0, SIDE, SIDE, grey);
    ImageIO.write(image, "png", file.toFile());
  }
}
