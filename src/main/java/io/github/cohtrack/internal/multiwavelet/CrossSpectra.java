package io.github.cohtrack.internal.multiwavelet;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.wavelet.CentredSignal;
import io.github.cohtrack.internal.wavelet.GapMask;
import io.github.cohtrack.internal.wavelet.OverlapSave;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import java.util.List;

/**
 * The spectral matrix of two signals at each cell of a grid, summed over a family's wavelets. It is
 * kept as the two one-sided densities, the coherence, and the direction of the cross-spectrum.
 */
public final class CrossSpectra {
  /** How many maps it holds. */
  public static final int MAPS = 4;

  final double[] powerX;
  final double[] powerY;
  final double[] coherence;

  /**
   * The direction of the cross-spectrum, as ±(1 - re/(|re| + |im|)) with the sign of im. That costs
   * one division, and the arc tangent is left until someone asks for the phase.
   */
  final double[] direction;

  private final List<String> warnings;

  private CrossSpectra(double[][] maps, List<String> warnings) {
    powerX = maps[0];
    powerY = maps[1];
    coherence = maps[2];
    direction = maps[3];
    this.warnings = warnings;
  }

  /**
   * Computes the spectra. The squared responses of the grid's family must integrate to 1 over the
   * frequency ratio, as those of {@code Morse.ofFirstOrders} do.
   */
  public static CrossSpectra of(Signal x, Signal y, WaveletGrid grid, Engine engine) {
    int cells = grid.allocatableCells("Multiwavelet coherence", MAPS, "");
    CentredSignal first = CentredSignal.viewing(x.samples());
    CentredSignal second = CentredSignal.viewing(y.samples());
    List<GapMask> gaps =
        List.of(
            GapMask.missingOrFlatIn(first, x.samples(), grid),
            GapMask.missingOrFlatIn(second, y.samples(), grid));
    List<String> names =
        List.of(Checks.describe(x, "the first signal"), Checks.describe(y, "the second signal"));
    OverlapSave blocks = new OverlapSave(grid, scale -> Math.sqrt(2 / scale.frequency()), engine);
    double[][] maps = OverlapSave.allocate(engine, MAPS, cells);
    CrossSpectra spectra = new CrossSpectra(maps, GapMask.warnings(gaps, names));
    blocks.run(
        engine,
        0,
        grid.sampling().count(),
        space -> new CrossSpectraWorker(first, second, grid, space, spectra));
    gaps.forEach(ofOne -> ofOne.blank(grid, grid.sampling(), maps));
    return spectra;
  }

  /** Keeps only the two powers, and those only at the cells where the other spectra are defined. */
  public CrossSpectra powersOnlyWhere(CrossSpectra other) {
    for (int cell = 0; cell < powerX.length; cell++) {
      if (Double.isNaN(other.coherence[cell])) {
        powerX[cell] = Double.NaN;
        powerY[cell] = Double.NaN;
      }
    }
    return new CrossSpectra(new double[][] {powerX, powerY, {}, {}}, warnings);
  }

  public double[] powerX() {
    return powerX;
  }

  public double[] powerY() {
    return powerY;
  }

  public double[] coherence() {
    return coherence;
  }

  /** The argument of the cross-spectrum at a cell, from -π to π. */
  public double phase(int cell) {
    double re = 1 - Math.abs(direction[cell]);
    double im = re >= 0 ? Math.abs(direction[cell]) : 1 + re;
    return Math.atan2(Math.copySign(im, direction[cell]), re);
  }

  public List<String> warnings() {
    return warnings;
  }
}
