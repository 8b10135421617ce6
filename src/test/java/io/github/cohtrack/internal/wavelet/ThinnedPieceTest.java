package io.github.cohtrack.internal.wavelet;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.testing.Noise;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ThinnedPieceTest {
  @Test
  void piecesJoinUpToTheWholeRow() {
    double[] samples = Noise.white(5000, 1);
    Arrays.fill(samples, 1200, 1210, Double.NaN);
    Arrays.fill(samples, 2300, 2600, 0);
    Signal signal = Signal.of(samples, 1000);
    RowSource source = new RowSource(signal, 80);
    Sampling row = ThinnedRow.sampling(signal, 80);
    double[] whole = realParts(signal, source, row);
    for (int from = 0; from < row.count(); from += 301) {
      int to = Math.min(row.count(), from + 301);
      assertThat(realParts(signal, source, row.slice(from, to)))
          .isEqualTo(Arrays.copyOfRange(whole, from, to));
    }
    assertThat(Arrays.stream(whole).filter(Double::isNaN).count()).isBetween(80L, 120L);
  }

  private static double[] realParts(Signal signal, RowSource source, Sampling samples) {
    ThinnedPiece piece = new ThinnedPiece(signal, 80, samples);
    double[] re = new double[samples.count()];
    piece.fill(
        source.record(), source, re, new double[re.length], new double[piece.scratchLength()]);
    return re;
  }
}
