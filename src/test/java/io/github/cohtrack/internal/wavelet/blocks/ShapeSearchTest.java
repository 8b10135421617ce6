package io.github.cohtrack.internal.wavelet.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.wavelet.GridSettings;
import io.github.cohtrack.internal.wavelet.Morlet;
import io.github.cohtrack.internal.wavelet.Morse;
import io.github.cohtrack.internal.wavelet.WaveletFamily;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeSearchTest {
  /**
   * A thread's memory follows these sizes, so they must not grow with the wavelet or the record.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 128, 500, 7027, 1_000_000})
  void blocksOfAnHourStaySmallDownToTheLowestFrequency(int step) {
    Signal hour = Signal.of(new double[3_600_000], 1000);
    for (BlockContent content : BlockContent.values()) {
      WaveletFamily family =
          content == BlockContent.COEFFICIENTS ? new Morlet(1) : Morse.ofFirstOrders(9, 3, 10);
      WaveletGrid grid = GridSettings.STANDARD.withLowest(0.0026).withStep(step).on(hour, family);
      for (RowGroup group : RowGroup.covering(grid)) {
        BlockShape shape = new ShapeSearch(grid, group, content).cheapest();
        assertThat(shape.bins()).isLessThan(3000);
        assertThat(BlockSpectrum.stripPoints(shape.length(), shape.band())).isLessThan(6000);
        // Chance alone uses pairs, and it picks a step that leaves at most a thousand times.
        if (content != BlockContent.PAIRS || step > 7000) {
          assertThat(shape.seriesPoints()).isLessThan(20_000);
        }
      }
    }
  }
}
