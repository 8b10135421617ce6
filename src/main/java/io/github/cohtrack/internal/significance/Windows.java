package io.github.cohtrack.internal.significance;

import io.github.cohtrack.internal.filter.MovingMean;
import java.util.Arrays;

/**
 * The mean of x·conj(y) in the windows of two series, in the product of their units. It goes
 * through the series in chunks, and holds only the time averages and the windows that are kept.
 *
 * <p>A window with a missing value is NaN. The whole record instead skips such values.
 */
public final class Windows {
  private static final int LEAST_CHUNK = 2048;

  public final int window;
  public final boolean wholeRecord;
  public final double unit;

  /** How many windows there are, kept or not. */
  public final int count;

  /** One value for each kept window. */
  public final double[] magnitude;

  /** One value for each kept window. */
  public final double[] coherence;

  public final PositiveRange magnitudes = new PositiveRange();
  public final PositiveRange coherences = new PositiveRange();

  private final KeptWindows kept;
  private final double cap;
  private final double[] re;
  private final double[] im;

  private int filled;
  private int defined;
  private int terms;
  private double magnitudeSum;
  private double coherenceSum;
  private double productPower;
  private double coherencePerSquare;

  /** Keeps every window. */
  public Windows(ScaledSeries x, ScaledSeries y, int window) {
    this(x, y, window, KeptWindows.all(x.length(), window));
  }

  public Windows(ScaledSeries x, ScaledSeries y, int window, KeptWindows kept) {
    this.window = window;
    this.kept = kept;
    wholeRecord = window == x.length();
    unit = x.unit * y.unit;
    count = x.length() - window + 1;
    cap = x.phaseOnly && y.phaseOnly ? 1 : Double.POSITIVE_INFINITY;
    magnitude = undefined(kept.count());
    coherence = undefined(kept.count());
    re = new double[kept.count()];
    im = new double[kept.count()];
    if (wholeRecord) {
      averageWholeRecord(x, y);
    } else {
      slide(x, y);
    }
  }

  /** How many windows are defined. */
  public int defined() {
    return defined;
  }

  /** The mean of all defined magnitudes. */
  public double mean() {
    return magnitudeSum / defined;
  }

  /** The mean of all defined coherences. */
  public double meanCoherence() {
    return coherenceSum / defined;
  }

  /** How many products a window's mean is taken over. */
  public int terms() {
    return terms;
  }

  /** For the whole record, the mean of |x·y|². */
  public double productPower() {
    return productPower;
  }

  /** For the whole record, the factor that turns a squared magnitude into a coherence. */
  public double coherencePerSquare() {
    return coherencePerSquare;
  }

  /** One value for each kept window. */
  public double[] phase() {
    double[] phase = new double[re.length];
    for (int t = 0; t < phase.length; t++) {
      phase[t] = magnitude[t] > 0 ? Math.atan2(im[t], re[t]) : Double.NaN;
    }
    return phase;
  }

  private void averageWholeRecord(ScaledSeries x, ScaledSeries y) {
    double[][] products = new double[4][x.length()];
    multiply(x, y, 0, x.length(), products);
    double[][] means = new double[4][1];
    for (int n = 0; n < x.length(); n++) {
      if (!Double.isNaN(products[0][n])) {
        for (int kind = 0; kind < means.length; kind++) {
          means[kind][0] += products[kind][n];
        }
        productPower += products[2][n] * products[3][n];
        terms++;
      }
    }
    for (double[] mean : means) {
      mean[0] /= terms;
    }
    productPower /= terms;
    coherencePerSquare = 1 / (means[2][0] * means[3][0]);
    add(means, 0, 1);
  }

  private void slide(ScaledSeries x, ScaledSeries y) {
    terms = window;
    int chunk = (int) Math.min(count, Math.max(LEAST_CHUNK, 4L * window));
    double[][] products = new double[4][chunk + window - 1];
    double[][] means = new double[4][chunk];
    MovingMean moving = new MovingMean();
    for (int from = 0, size; from < count; from += size) {
      size = Math.min(chunk, count - from);
      multiply(x, y, from, size + window - 1, products);
      for (int kind = 0; kind < means.length; kind++) {
        moving.apply(products[kind], 0, window, means[kind]);
      }
      add(means, from, size);
    }
  }

  /** Writes the two parts of x·conj(y), and then the two powers. */
  private static void multiply(ScaledSeries x, ScaledSeries y, int from, int size, double[][] out) {
    double[] zRe = out[0];
    double[] zIm = out[1];
    double[] xPower = out[2];
    double[] yPower = out[3];
    for (int i = 0, n = from; i < size; i++, n++) {
      zRe[i] = x.re[n] * y.re[n] + x.im[n] * y.im[n];
      zIm[i] = x.im[n] * y.re[n] - x.re[n] * y.im[n];
      xPower[i] = x.re[n] * x.re[n] + x.im[n] * x.im[n];
      yPower[i] = y.re[n] * y.re[n] + y.im[n] * y.im[n];
    }
  }

  /** Takes in the windows from {@code first} on. It overwrites their two mean powers. */
  private void add(double[][] means, int first, int size) {
    double[] zRe = means[0];
    double[] zIm = means[1];
    double[] sizes = means[2];
    double[] shares = means[3];
    double sizeSum = 0;
    double shareSum = 0;
    for (int i = 0; i < size; i++) {
      double root = Math.sqrt(zRe[i] * zRe[i] + zIm[i] * zIm[i]);
      root = root > cap ? cap : root;
      // A window in a pause of a train has no power, and shares nothing.
      double share = root == 0 ? 0 : root * root / (sizes[i] * shares[i]);
      share = share > 1 ? 1 : share;
      sizes[i] = root;
      shares[i] = share;
      if (!Double.isNaN(root)) {
        sizeSum += root;
        shareSum += share;
        defined++;
        magnitudes.include(root);
        coherences.include(share);
      }
    }
    magnitudeSum += sizeSum;
    coherenceSum += shareSum;
    for (; filled < kept.count(); filled++) {
      long i = kept.windowOf(filled) - first;
      if (i >= size) {
        break;
      } else if (i >= 0) {
        re[filled] = zRe[(int) i];
        im[filled] = zIm[(int) i];
        magnitude[filled] = sizes[(int) i];
        coherence[filled] = shares[(int) i];
      }
    }
  }

  private static double[] undefined(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
