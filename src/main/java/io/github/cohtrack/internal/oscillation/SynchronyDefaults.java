package io.github.cohtrack.internal.oscillation;

/** The settings of phase synchronisation in Van Zaen et al. (2010), section 3.1. */
public final class SynchronyDefaults {
  public static final Passband SLOW_BAND = new Passband(4, 8);
  public static final Passband FAST_BAND = new Passband(30, 80);
  public static final double WINDOW_SECONDS = 0.4;

  private SynchronyDefaults() {}
}
