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
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The Morlet transform of 200,000 samples at 31 scales from 8 to 256 Hz. */
@SpeedTarget(name = "cwt-vs-fftw", baseline = "fftwAlone", subject = "reusing", atLeast = 1.5)
@SpeedTarget(name = "cwt-fresh", baseline = "fftwAlone", subject = "fresh", atLeast = 1.5)
// A new result is 99 MB, and a growing heap would be timed with it.
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-XX:+AlwaysPreTouch"})
public class TransformBenchmark extends Timed {
  static final WaveletTransform MORLET = newMorlet();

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

  private static WaveletTransform newMorlet() {
    return WaveletTransform.ofWavelet(Wavelet.morlet())
        .withLowestFrequency(Paper.LOWEST_HERTZ)
        .withHighestFrequency(Paper.HIGHEST_HERTZ);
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
    check(
        Arrays.equals(fresh().imaginary().values(), result.imaginary().values()),
        "one answer in a new or a reused result");
  }

  @Benchmark
  public WaveletCoefficients reusing() {
    result = MORLET.transform(noise, ONE_THREAD, result);
    return result;
  }

  /** Even the settings are new, so nothing can carry a plan over from the call before. */
  @Benchmark
  public WaveletCoefficients fresh() {
    return newMorlet().transform(noise, ONE_THREAD);
  }

  @Benchmark
  public void fftwAlone(Transforms transforms) {
    transforms.fftw.execute();
  }
}
