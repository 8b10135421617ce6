package io.github.cohtrack.simulate;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Sinusoids of known frequency in white noise, after Van Zaen et al. (2010), section 2.4. The rate
 * is 1 Hz, so frequencies read as cycles a sample. A seed gives the same samples on every JVM.
 */
public final class Oscillations {
  private static final int LENGTH = 1000;

  private final List<Signal> channels;
  private final double[][] frequencies;

  private Oscillations(List<Signal> channels, double[][] frequencies) {
    this.channels = channels;
    this.frequencies = frequencies;
  }

  /** Equation 5: sin(2π·0.1n) + sin(2π·0.2n + π/4)/2, in noise of variance 0.01. 1000 samples. */
  public static Oscillations twoTones(long seed) {
    double[][] frequencies = {steady(0.1), steady(0.2)};
    double[] samples = noise(0.1, Seeds.random(seed));
    addTone(samples, frequencies[0], 1, 0);
    addTone(samples, frequencies[1], 0.5, Math.PI / 4);
    return new Oscillations(List.of(Signal.of(samples, 1).withName("x")), frequencies);
  }

  /**
   * Figure 4: a jump from 0.1 to 0.2 at sample 400, a chirp from 0.2 to 0.45, and one from 0.45 to
   * 0.1 that crosses both. Each has amplitude 1, 10 dB above the noise. 1000 samples.
   */
  public static Oscillations threeComponents(long seed) {
    double[][] frequencies = new double[3][LENGTH];
    Arrays.setAll(frequencies[0], n -> n < 400 ? 0.1 : 0.2);
    Arrays.setAll(frequencies[1], n -> 0.2 + 0.25 * n / LENGTH);
    Arrays.setAll(frequencies[2], n -> 0.45 - 0.35 * n / LENGTH);
    return mix(frequencies, 1, Math.sqrt(0.05), seed);
  }

  /**
   * A unit tone at 0.1 in several channels, each with its own phase and its own noise, 10 dB below
   * the tone. 1000 samples.
   */
  public static Oscillations sharedTone(int channels, long seed) {
    Checks.atLeast("The number of channels", channels, 1);
    Checks.allocatable("The set of channels", (long) channels * LENGTH, 1, "Ask for fewer.");
    return mix(new double[][] {steady(0.1)}, channels, Math.sqrt(0.05), seed);
  }

  /** The first channel. */
  public Signal signal() {
    return channels.get(0);
  }

  /** Every channel. */
  public List<Signal> channels() {
    return channels;
  }

  /** The number of sinusoids. */
  public int componentCount() {
    return frequencies.length;
  }

  /** The true frequency of a component, counted from 0, at each sample. */
  public double[] truth(int component) {
    Checks.between("The component", component, 0, frequencies.length - 1);
    return frequencies[component].clone();
  }

  private static Oscillations mix(double[][] frequencies, int count, double noise, long seed) {
    Random random = Seeds.random(seed);
    List<Signal> channels = new ArrayList<>();
    for (int m = 1; m <= count; m++) {
      double[] samples = noise(noise, random);
      for (double[] frequency : frequencies) {
        addTone(samples, frequency, 1, 2 * Math.PI * random.nextDouble());
      }
      channels.add(Signal.of(samples, 1).withName(count == 1 ? "x" : "x" + m));
    }
    return new Oscillations(List.copyOf(channels), frequencies);
  }

  private static double[] steady(double frequency) {
    return IntStream.range(0, LENGTH).mapToDouble(n -> frequency).toArray();
  }

  private static double[] noise(double deviation, Random random) {
    return IntStream.range(0, LENGTH).mapToDouble(n -> deviation * random.nextGaussian()).toArray();
  }

  private static void addTone(double[] samples, double[] frequency, double size, double start) {
    double phase = start;
    for (int n = 0; n < samples.length; n++) {
      samples[n] += size * StrictMath.sin(phase);
      phase += 2 * Math.PI * frequency[n];
    }
  }
}
