package io.github.cohtrack.fft;

import org.junit.jupiter.api.Test;

/** One plan of each kind. Its name has the build run it at every vector width. */
class WholeFftKernelsTest {
  @Test
  void everyAlgorithmIsRightAtThisWidth() {
    int[][] sizes = {{1, 9}, {16, 8}, {90, 9}, {1280, 8}, {77, 9}, {127, 9}, {8192, 1}, {9000, 1}};
    for (int[] size : sizes) {
      FftBackendContract.checkAgainstPlainDft(FftBackend.standard(), size[0], size[1], 5);
    }
  }
}
