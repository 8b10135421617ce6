package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.internal.Settings;
import java.util.Locale;

/**
 * The null that the user chose.
 *
 * @param draws the most shifts, or the number of surrogates; 0 for the moments
 */
public record NullChoice(Kind kind, int draws, long seed) {
  public static final int DEFAULT_SHIFTS = 1000;

  /** The ways to estimate the coherence of unrelated signals. */
  public enum Kind {
    SHIFT,
    MOMENTS,
    FOURIER,
    AAFT
  }

  public String name() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public boolean usesMoments() {
    return kind == Kind.MOMENTS;
  }

  public boolean usesSurrogates() {
    return kind == Kind.FOURIER || kind == Kind.AAFT;
  }

  public Settings addTo(Settings settings) {
    settings.with("null", name());
    if (usesSurrogates()) {
      return settings.with("surrogates", draws).with("seed", seed);
    }
    return kind == Kind.SHIFT ? settings.with("shifts", draws) : settings;
  }
}
