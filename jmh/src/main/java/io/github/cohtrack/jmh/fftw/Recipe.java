package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.fftw.internal.BarePlan;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.Layout;
import java.util.Locale;

/** What FFTW needs to make a plan again at once. */
record Recipe(Layout layout, Effort effort, String wisdom) {
  /** When this time runs out, FFTW gives the best plan that it finished with less effort. */
  static final double MOST_PLANNING_SECONDS = 60;

  /** Makes the plan. FFTW times algorithms only where it lacks the wisdom. */
  BarePlan plan(FftwLibrary library) {
    return library.barePlan(layout, effort, MOST_PLANNING_SECONDS);
  }

  String description() {
    return layout.description() + "; " + effort.name().toLowerCase(Locale.ROOT);
  }
}
