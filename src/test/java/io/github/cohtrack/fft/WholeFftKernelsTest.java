package io.github.cohtrack.fft;

import org.junit.jupiter.api.Test;

/** One plan of each kind. Its name has the build run it at every vector width. */
class WholeFftKernelsTest {
  @Test
  void everyAlgorithmIsRightAtThisWidth() {
    int[][] sizes = {
      {1, 9}, {16, 8}, {90, 9}, {1280, 8}, {77, 9}, {127, 9}, {8192, 1}, {9000, 1}, {9375, 1}
    };
    for (int[] size : sizes) {
      FftBackendContract.checkAgainstPlainDft(FftBackend.standard(), size[0], size[1], 5);
    }
  }

  /** At every width, two of these lengths leave each lane a whole transform of 8 or 16 points. */
  @Test
  void aLoneTransformIsRightByItselfAndAtTheEndOfABatch() {
    for (int length : new int[] {16, 32, 64, 72, 80, 128, 1000}) {
      FftBackendContract.checkAgainstPlainDft(FftBackend.standard(), length, 1, 5);
      FftBackendContract.checkAgainstPlainDft(FftBackend.standard(), length, 9, 5);
    }
  }
}
