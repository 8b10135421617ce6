package io.github.cohtrack.jmh.realsignals;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.ReadOptions;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.significance.Surrogates;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The public recordings in the folder that the property {@code cohtrack.test.data} names. */
public final class Recordings {
  private static final String PROPERTY = "cohtrack.test.data";

  private Recordings() {}

  /** Whether the folder was given. */
  static boolean available() {
    return !System.getProperty(PROPERTY, "").isEmpty();
  }

  /**
   * Returns families of pairs from different people, and from far-apart stretches of one person's
   * recording.
   */
  public static List<Family> families() {
    List<Signal> moving = read("recordings/S001R03.edf", ReadOptions.standard());
    List<Signal> resting = read("recordings/S004R02.edf", ReadOptions.standard());
    List<Signal> patient = read("recordings/mimic_ecg_abp_resp.csv", ReadOptions.standard());
    List<Signal> other =
        read("formats/wfdb/a103l.mat", ReadOptions.standard().withRate(250)).stream()
            .map(Recordings::everyOtherSample)
            .toList();
    List<Signal> muscles = read("recordings/walking_emg.csv", ReadOptions.standard());
    return List.of(
        Family.across(
            "EEG of two people",
            draw -> moving.get(11 * draw % moving.size()),
            draw -> resting.get(27 * draw % resting.size()),
            9000),
        Family.within("EEG, two stretches", draw -> moving.get(11 * draw % moving.size()), 9000),
        Family.within("arterial pressure, two stretches", draw -> patient.get(1), 15_000),
        Family.within(
            "EEG, phases randomised",
            draw -> steady(moving.get(11 * draw % moving.size()), draw),
            9000),
        Family.within(
            "arterial pressure, phases randomised", draw -> steady(patient.get(1), draw), 15_000),
        Family.across(
            "pulses of two patients", draw -> patient.get(1), draw -> other.get(2), 15_000),
        Family.across(
            "ECG of two patients", draw -> patient.get(0), draw -> other.get(draw % 2), 15_000),
        Family.within("breathing, two stretches", draw -> patient.get(2), 15_000),
        Family.within("EMG, two stretches", draw -> muscles.get(draw % muscles.size()), 3400)
            .acrossChannels(muscles.size()));
  }

  /** The sound that a grasshopper's receptor was played, and its spikes. */
  public static Family.Pair grasshopper() {
    ReadOptions options = ReadOptions.standard();
    try (Recording both =
        Recording.open(file("recordings/grasshopper_stimulus1.txt"), options.withTimeUnit("us"))
            .and(
                Recording.open(
                    file("recordings/grasshopper_spike_times1.txt"),
                    options.withSpikeUnit("us")))) {
      List<Signal> pair = both.read(List.of());
      return new Family.Pair(pair.get(0), pair.get(1));
    }
  }

  private static Signal steady(Signal recorded, int draw) {
    return Surrogates.fourier(recorded).draw(draw);
  }

  /** A resampler would leave an empty band below Nyquist, which the recording does not have. */
  private static Signal everyOtherSample(Signal signal) {
    double[] samples = new double[signal.length() / 2];
    Arrays.setAll(samples, n -> signal.samples()[2 * n]);
    return Signal.of(samples, signal.rate() / 2);
  }

  private static List<Signal> read(String name, ReadOptions options) {
    try (Recording recording = Recording.open(file(name), options)) {
      return recording.read(List.of());
    }
  }

  private static Path file(String name) {
    return Path.of(System.getProperty("cohtrack.root", "."))
        .resolve(System.getProperty(PROPERTY, ""))
        .resolve(name);
  }
}
