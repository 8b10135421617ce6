package io.github.cohtrack.jmh.wavelet;

import io.github.cohtrack.Signal;
import io.github.cohtrack.jmh.SpeedTarget;
import io.github.cohtrack.jmh.Timed;
import io.github.cohtrack.jmh.fftw.FftwAlone;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletCoefficients;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The Morlet transform of 200,000 samples at 31 scales from 8 to 256 Hz. */
@SpeedTarget(name = "cwt-vs-fftw", baseline = "fftwAlone", subject = "reusing", atLeast = 1.5)
public class TransformBenchmark extends Timed {
  static final WaveletTransform MORLET =
      WaveletTransform.ofWavelet(Wavelet.morlet())
          .withLowestFrequency(Paper.LOWEST_HERTZ)
          .withHighestFrequency(Paper.HIGHEST_HERTZ);

  private final Signal noise = Scenarios.uncoupled(1).x();
  private WaveletCoefficients result = MORLET.transform(noise);

  /** One transform forward, and one back for each scale. */
  @State(Scope.Benchmark)
  public static class Transforms {
    final FftwAlone fftw = FftwAlone.complex(Paper.SAMPLES, 1 + Paper.SCALES);

    @TearDown
    public void close() {
      fftw.close();
    }
  }

  /** Whether each row's real part has the mean square that unit white noise gives, f/(√π·rate). */
  static boolean hasPowerOfWhiteNoise(WaveletCoefficients coefficients) {
    double[] frequencies = coefficients.real().frequencies();
    double[] cells = coefficients.real().values();
    double[] power = new double[frequencies.length];
    for (int cell = 0; cell < cells.length; cell++) {
      power[cell % power.length] += cells[cell] * cells[cell] * power.length / cells.length;
    }
    Arrays.setAll(power, row -> power[row] * Math.sqrt(Math.PI) * Paper.RATE / frequencies[row]);
    return Arrays.stream(power).allMatch(ratio -> Math.abs(ratio - 1) < 0.15);
  }

  @Setup
  public void checkAnswer() {
    check(hasPowerOfWhiteNoise(reusing()), "the power of white noise in every row");
  }

  @Benchmark
  public WaveletCoefficients reusing() {
    result = MORLET.transform(noise, ONE_THREAD, result);
    return result;
  }

  @Benchmark
  public void fftwAlone(Transforms transforms) {
    transforms.fftw.execute();
  }
}
