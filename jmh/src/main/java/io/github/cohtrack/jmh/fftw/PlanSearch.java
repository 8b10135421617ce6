package io.github.cohtrack.jmh.fftw;

import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.fftw.internal.BarePlan;
import io.github.cohtrack.fftw.internal.FftwLibrary;
import io.github.cohtrack.fftw.internal.Layout;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.report.Stopwatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds FFTW's fastest way to do a batch. Patient planning of every layout would take many minutes,
 * so measured plans first rule out those that are well behind. The measured plans stay in the race,
 * because noise can mislead the patient planner into a worse choice.
 */
final class PlanSearch {
  /** A layout gets a patient plan if its measured one takes at most this many times the best. */
  private static final double WITHIN_REACH = 1.15;

  private static final int TURNS = 25;
  private static final long TURN_NANOS = 2_000_000;

  private static final class Entrant {
    final Recipe recipe;
    final BarePlan plan;
    double micros;

    Entrant(Recipe recipe, BarePlan plan) {
      this.recipe = recipe;
      this.plan = plan;
    }
  }

  private final FftwLibrary library;
  private final List<Entrant> entrants = new ArrayList<>();

  private PlanSearch(FftwLibrary library) {
    this.library = library;
  }

  /** Returns the winner, and logs every plan's time to standard error. */
  static Recipe fastest(FftwLibrary library, int length, int batch) {
    PlanSearch search = new PlanSearch(library);
    try {
      return search.winner(Layout.all(length, batch));
    } finally {
      search.entrants.forEach(entrant -> entrant.plan.close());
    }
  }

  private Recipe winner(List<Layout> layouts) {
    layouts.forEach(layout -> enter(layout, Effort.MEASURE));
    double reach = WITHIN_REACH * race().micros;
    for (Entrant measured : List.copyOf(entrants)) {
      if (measured.micros <= reach) {
        enter(measured.recipe.layout(), Effort.PATIENT);
      }
    }
    Recipe winner = race().recipe;
    for (Entrant entrant : entrants) {
      System.err.printf(
          "FFTW, %d of %d points, %s: %s%n",
          winner.layout().batch(),
          winner.layout().length(),
          entrant.recipe.description(),
          ReportFile.duration(entrant.micros));
    }
    return winner;
  }

  private void enter(Layout layout, Effort effort) {
    BarePlan plan = library.barePlan(layout, effort, Recipe.MOST_PLANNING_SECONDS);
    // The wisdom is taken now, before a more patient plan replaces parts of it.
    entrants.add(new Entrant(new Recipe(layout, effort, library.exportWisdom()), plan));
    plan.write(new double[layout.size()]);
  }

  /** Times all plans afresh, in turns so that noise falls on all alike, and returns the fastest. */
  private Entrant race() {
    for (int turn = 0; turn < TURNS; turn++) {
      for (Entrant entrant : entrants) {
        double micros = Stopwatch.meanMicros(entrant.plan::execute, TURN_NANOS);
        entrant.micros = turn == 0 ? micros : Math.min(entrant.micros, micros);
      }
    }
    return entrants.stream().min(Comparator.comparingDouble(e -> e.micros)).orElseThrow();
  }
}
