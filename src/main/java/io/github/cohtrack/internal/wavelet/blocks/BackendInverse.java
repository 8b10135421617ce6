package io.github.cohtrack.internal.wavelet.blocks;

import static io.github.cohtrack.internal.simd.Kernels.LANES;
import static io.github.cohtrack.internal.simd.Kernels.PAD;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;

/** An inverse of any length and any depth of folding, by the engine's FFT. */
final class BackendInverse extends Inverse {
  private final FftPlan fft;
  private final int laps;

  BackendInverse(BlockShape shape, FftBackend backend) {

    fft = backend.plan(shape.points(), LANES);
    laps = shape.laps();
  }

  @Override
  int foldedPlace(int bin) {
    return bin % fft.length() * laps + bin / fft.length();
  }

  @Override
  int scratchLength() {
    return fft.scratchLength();
  }

  @Override
  int placeOfBin(int bin) {
    return bin;
  }

  @Override
  int placeOfTime(int time) {
    return time;
  }

  @Override
  void invert(double[] response, Workspace space, double[] series, int at) {
    KERNELS.filter(space.folded, response, laps, series, at, fft.length());
    transform(series, at, space);
  }

  @Override
  void addProducts(double[] response, Workspace space, double[] powers, double[] cross, int at) {
    invertBoth(response, space);
    KERNELS.addProducts(space.x, PAD, space.y, PAD, fft.length(), powers, cross, at);
  }

  @Override
  void transform(double[] series, int at, Workspace space) {
    fft.inverse(series, at, space.fftScratch);
  }

  /** Leaves two signals' coefficients in the workspace. */
  void invertBoth(double[] response, Workspace space) {
    KERNELS.filterBoth(space.folded, response, laps, space.x, space.y, fft.length());
    fft.inverse(space.y, PAD, space.fftScratch);
    fft.inverse(space.x, PAD, space.fftScratch);
  }
}
