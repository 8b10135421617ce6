package io.github.cohtrack.internal.segment;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Band;
import io.github.cohtrack.internal.Checks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/** Finds a band among the frequencies of segments, or says which option would put one there. */
public final class SegmentBands {
  /** An error suggests a setting only if that would leave this many segments. */
  private static final int LEAST_SEGMENTS = 4;

  private SegmentBands() {}

  /**
   * Returns the bins from {@code low} to {@code high} Hz, among those between 0 Hz and Nyquist.
   *
   * @param decimates whether the caller can set a highest frequency, so that an error may suggest
   *     one
   */
  public static Band within(Segments segments, double low, double high, boolean decimates) {
    return within(segments.innerFrequencies(), segments, low, high, decimates);
  }

  /** Finds the band in a result's map. Its settings tell an error which rate and segment it had. */
  public static Band within(
      TimeFrequencyMap map, Map<String, String> settings, double low, double high) {
    double[] frequencies = map.frequencies();
    String length = settings.get("segment");
    String rate = settings.get("rate");
    if (length == null || rate == null) {
      return Band.within(frequencies, low, high);
    }
    // Only a spectrum has a bin at 0 Hz, and it is never decimated.
    boolean decimates = frequencies[0] > 0;
    int samples = Integer.parseInt(length);
    Segments segments =
        new Segments(
            samples,
            map.timeCount(),
            frequencies[decimates ? 0 : 1] * samples,
            0,
            frequencies.length,
            Double.parseDouble(rate));
    return within(frequencies, segments, low, high, decimates);
  }

  private static Band within(
      double[] frequencies, Segments segments, double low, double high, boolean decimates) {
    try {
      return Band.within(frequencies, low, high);
    } catch (InvalidInputException empty) {
      List<String> remedies = new ArrayList<>();
      if (decimates) {
        highestFor(segments, low, high).ifPresent(remedies::add);
      }
      if (low <= frequencies[frequencies.length - 1] || segments.decimation() == 1) {
        lengthFor(segments, low, high).ifPresent(remedies::add);
      }
      if (remedies.isEmpty()) {
        throw empty;
      }
      throw Checks.invalid(
          "The band %s to %s Hz holds none of the %d frequencies from %s to %s Hz. Widen it, or"
              + " give %s.",
          low,
          high,
          frequencies.length,
          frequencies[0],
          frequencies[frequencies.length - 1],
          String.join(" or ", remedies));
    }
  }

  /**
   * Suggests a highest frequency that puts a bin in the band. The lowest are tried first, since
   * they give the finest spacing.
   */
  private static Optional<String> highestFor(Segments segments, double low, double high) {
    double samples = (double) segments.count() * segments.length() * segments.decimation();
    for (double wanted = high; wanted > 0 && wanted < segments.recordRate() / 2; wanted *= 1.25) {
      double highest =
          new BigDecimal(Double.toString(wanted))
              .round(new MathContext(2, RoundingMode.UP))
              .doubleValue();
      double span = Segments.decimationFor(highest, segments.recordRate()) * segments.length();
      if (highest < segments.recordRate() / 2
          && LEAST_SEGMENTS * span <= samples
          && holdsBin(segments.recordRate() / span, low, high)) {
        return Optional.of(Checks.frequencyOption(true, highest));
      }
    }
    return Optional.empty();
  }

  /** Suggests a segment length that puts a bin in the band. */
  private static Optional<String> lengthFor(Segments segments, double low, double high) {
    long longest = Math.min(1 << 24, (long) segments.count() * segments.length() / LEAST_SEGMENTS);
    // Powers of two are fastest, but a very narrow band may need a length of its own.
    LongStream powers =
        LongStream.iterate(2L * Integer.highestOneBit(segments.length()), n -> 2 * n);
    LongStream fitted =
        LongStream.iterate(1, k -> k + 1).map(k -> (long) Math.ceil(k * segments.rate() / high));
    return LongStream.concat(
            powers.takeWhile(n -> n <= longest), fitted.limit(1000).takeWhile(n -> n <= longest))
        .filter(n -> n >= Segments.SHORTEST && high < segments.rate() / 2)
        .filter(n -> holdsBin(segments.rate() / n, low, high))
        .mapToObj(n -> "ofSegmentLength(" + n + ")")
        .findFirst();
  }

  private static boolean holdsBin(double spacing, double low, double high) {
    double bin = Math.max(1, Math.ceil(low / spacing * (1 - 1e-13)));
    return bin * spacing <= high * (1 + 1e-13);
  }
}
