package io.github.cohtrack.simulate;

import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Checks;
import java.util.Arrays;

/** Two simulated signals that are coupled in one band, and unrelated outside it. */
public final class BandCoupledPair {
  private final Signal x;
  private final Signal y;
  private final CoupledPair inBand;
  private final BandCoupling coupling;

  BandCoupledPair(double[] x, double[] y, double[] truth, BandCoupling coupling) {
    this.x = Signal.of(x, BandMixer.RATE).withName("x");
    this.y = Signal.of(y, BandMixer.RATE).withName("y");
    this.inBand = new CoupledPair(this.x, this.y, truth);
    this.coupling = coupling;
  }

  /** The first signal. */
  public Signal x() {
    return x;
  }

  /** The second signal. */
  public Signal y() {
    return y;
  }

  /** The lower edge of the coupled band, in Hz. */
  public double low() {
    return coupling.low();
  }

  /** The upper edge of the coupled band, in Hz. */
  public double high() {
    return coupling.high();
  }

  /** The true coherence inside the band at each sample. */
  public double[] truth() {
    return inBand.truth();
  }

  /**
   * The true coherence at each of these frequencies, averaged over each whole segment. It is that
   * of the process, with none of an estimator's leakage across the band's edges.
   *
   * @param frequencies Hz, ascending, such as those of the map that is to be judged
   */
  public TimeFrequencyMap truth(int segmentLength, double[] frequencies) {
    double[] levels = inBand.truthBySegment(segmentLength);
    double[] times = new double[levels.length];
    Arrays.setAll(times, l -> (l + 0.5) * segmentLength / x.rate());
    int count = frequencies.length;
    double[] cells =
        new double
            [Checks.allocatable(
                "The map of the truth", (long) levels.length * count, 1, "Use longer segments.")];
    Arrays.setAll(cells, i -> coupling.covers(frequencies[i % count]) ? levels[i / count] : 0);
    return TimeFrequencyMap.of(times, frequencies.clone(), cells);
  }
}
