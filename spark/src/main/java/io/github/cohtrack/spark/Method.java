package io.github.cohtrack.spark;

import io.github.cohtrack.internal.Checks;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The methods on offer. Their array names are column names, and so part of the format. */
enum Method {
  ZTRACK(
      32,
      "coherence lower upper single_segment_z variance measurement_noise process_noise gain"
          + " null_limit chance"),
  AUTOTRACK(8, "coherence phase imaginary time_smoothing frequency_smoothing chance"),
  MULTIWAVELET(8, "coherence phase lower upper power_x power_y edge null_limit chance"),
  WAVELET(
      8,
      "magnitude coherence phase score p_value mean null_mean null_sd null_sd_of_mean mean_p_value"
          + " mean_q_value flag coherence_p_value mean_coherence mean_chance mean_coherence_p_value"
          + " mean_coherence_q_value"),
  LSW(
      8,
      "correlation spectrum_x spectrum_y cross_spectrum level band_low band_high half_window"
          + " undefined_share clipped_share"),
  SPECTRUM(32, "power lower upper process_noise");

  private final int blockChannels;
  private final String arrays;

  Method(int blockChannels, String arrays) {
    this.blockChannels = blockChannels;
    this.arrays = arrays;
  }

  static Method named(String name) {
    List<String> labels = Stream.of(values()).map(Method::label).toList();
    Checks.require(
        labels.contains(name),
        "The job has no method '%s'. Choose from %s.",
        name,
        String.join(", ", labels));
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  int blockChannels() {
    return blockChannels;
  }

  /** The main map comes first. */
  List<String> arrays() {
    return List.of(arrays.split(" "));
  }

  boolean takesPairs() {
    return this != SPECTRUM;
  }

  Estimator estimator(Options options) {
    return switch (this) {
      case ZTRACK -> new ZtrackEstimator(options);
      case AUTOTRACK -> Estimators.autotrack(options);
      case MULTIWAVELET -> Estimators.multiwavelet(options);
      case WAVELET -> Estimators.wavelet(options);
      case LSW -> Estimators.lsw(options);
      case SPECTRUM -> Estimators.spectrum(options);
    };
  }
}
