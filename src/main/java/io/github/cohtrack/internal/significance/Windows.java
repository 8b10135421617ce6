package io.github.cohtrack.internal.significance;

import io.github.cohtrack.internal.filter.MovingMean;
import java.util.Arrays;

/**
 * The mean of x·conj(y) in every window of two series, in the product of their units.
 *
 * <p>A window with a missing value is NaN. The whole record instead skips such values.
 */
public final class Windows {
  public final int window;
  public final boolean wholeRecord;
  public final double unit;
  public final double[] magnitude;

  /** How many windows are defined. */
  final int defined;

  /** The mean of the defined magnitudes. */
  public final double mean;

  /** How many products a window's mean is taken over. */
  public final int terms;

  private final double[] re;
  private final double[] im;
  private final double[] powers;
  private final double productPower;

  public Windows(ScaledSeries x, ScaledSeries y, int window) {
    int length = x.length();
    double[] zRe = new double[length];
    double[] zIm = new double[length];
    double[] xPower = new double[length];
    double[] yPower = new double[length];
    int kept = 0;
    wholeRecord = window == length;
    for (int n = 0; n < length; n++) {
      if (!wholeRecord || !Double.isNaN(x.re[n] + y.re[n])) {
        zRe[kept] = x.re[n] * y.re[n] + x.im[n] * y.im[n];
        zIm[kept] = x.im[n] * y.re[n] - x.re[n] * y.im[n];
        xPower[kept] = x.re[n] * x.re[n] + x.im[n] * x.im[n];
        yPower[kept] = y.re[n] * y.re[n] + y.im[n] * y.im[n];
        kept++;
      }
    }
    this.window = window;
    unit = x.unit * y.unit;
    terms = wholeRecord ? kept : window;
    double products = 0;
    for (int n = 0; wholeRecord && n < kept; n++) {
      products += xPower[n] * yPower[n];
    }
    productPower = products / kept;
    MovingMean moving = new MovingMean();
    re = means(zRe, moving);
    im = means(zIm, moving);
    powers = means(xPower, moving);
    double[] yPowers = means(yPower, moving);
    magnitude = new double[re.length];
    double cap = x.phaseOnly && y.phaseOnly ? 1 : Double.POSITIVE_INFINITY;
    double sum = 0;
    int count = 0;
    for (int t = 0; t < re.length; t++) {
      powers[t] *= yPowers[t];
      magnitude[t] = Math.min(cap, Math.sqrt(re[t] * re[t] + im[t] * im[t]));
      if (!Double.isNaN(magnitude[t])) {
        sum += magnitude[t];
        count++;
      }
    }
    defined = count;
    mean = sum / count;
  }

  /** For the whole record, the mean of |x·y|². */
  public double productPower() {
    return productPower;
  }

  /** For the whole record, the factor that turns a squared magnitude into a coherence. */
  public double coherencePerSquare() {
    return 1 / powers[0];
  }

  public double[] phase() {
    double[] phase = new double[re.length];
    Arrays.setAll(phase, t -> magnitude[t] > 0 ? Math.atan2(im[t], re[t]) : Double.NaN);
    return phase;
  }

  public double[] coherence() {
    double[] coherence = new double[re.length];
    for (int t = 0; t < coherence.length; t++) {
      // A window in a pause of a train has no power, and shares nothing.
      coherence[t] = magnitude[t] == 0 ? 0 : Math.min(1, magnitude[t] * magnitude[t] / powers[t]);
    }
    return coherence;
  }

  /** The mean in each window. For the whole record, the first {@code terms} values are averaged. */
  private double[] means(double[] values, MovingMean moving) {
    double[] means = new double[values.length - window + 1];
    if (wholeRecord) {
      means[0] = Arrays.stream(values, 0, terms).sum() / terms;
    } else {
      moving.apply(values, 0, window, means);
    }
    return means;
  }
}
