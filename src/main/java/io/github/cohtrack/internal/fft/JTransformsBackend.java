package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import org.jtransforms.fft.DoubleFFT_1D;

/** JTransforms: pure Java, any length, one transform at a time. */
final class JTransformsBackend implements FftBackend {
  @Override
  public String name() {
    return "jtransforms";
  }

  @Override
  public FftPlan plan(int length, int batch) {
    return new Plan(new DoubleFFT_1D(length), length, batch);
  }

  private record Plan(DoubleFFT_1D fft, int length, int batch) implements FftPlan {
    @Override
    public int scratchLength() {
      return 2 * length;
    }

    @Override
    public void forward(double[] data, int offset, double[] scratch) {
      transform(data, offset, scratch, false);
    }

    @Override
    public void inverse(double[] data, int offset, double[] scratch) {
      transform(data, offset, scratch, true);
    }

    private void transform(double[] data, int offset, double[] scratch, boolean inverse) {
      PlanChecks.arrays(this, data, offset, scratch);
      for (int t = 0; t < batch; t++) {
        for (int i = 0; i < 2 * length; i++) {
          scratch[i] = data[offset + i * batch + t];
        }
        if (inverse) {
          fft.complexInverse(scratch, false);
        } else {
          fft.complexForward(scratch);
        }
        for (int i = 0; i < 2 * length; i++) {
          data[offset + i * batch + t] = scratch[i];
        }
      }
    }
  }
}
