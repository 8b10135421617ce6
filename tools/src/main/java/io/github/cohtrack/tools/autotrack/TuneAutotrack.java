package io.github.cohtrack.tools.autotrack;

import io.github.cohtrack.internal.autotrack.Bank.Family;
import io.github.cohtrack.internal.autotrack.Tuning;
import io.github.cohtrack.simulate.BandScenario;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * Derives the constants and the kernel bank of the cross-validated tracker from round guesses and a
 * full grid of kernels, and prints them beside the shipped ones. It changes no file.
 */
public final class TuneAutotrack {
  /** The accuracy report uses the seeds 1 to 20, and the search must not have seen those. */
  private static final long SEARCH_SEED = 900;

  /** Simulations from this seed on take no part in the search, and so show any overfitting. */
  private static final long HELD_OUT_SEED = 2000;

  /**
   * How long to search.
   *
   * @param factors the step of each round, after which the bank is pruned
   */
  record Effort(int simulations, int heldOut, int mostSegments, List<Double> factors) {
    static final Effort FULL = new Effort(26, 104, 1600, List.of(2.0, 1.5, 1.25));
    static final Effort QUICK = new Effort(3, 3, 80, List.of(2.0));
  }

  private TuneAutotrack() {}

  /** Takes no argument, or {@code --quick} for a trial run of seconds whose result means little. */
  public static void main(String[] args) {
    boolean quick = List.of(args).equals(List.of("--quick"));
    if (args.length > 0 && !quick) {
      System.err.println("Usage: TuneAutotrack [--quick]");
      System.exit(2);
    }
    Tuning found = run(quick ? Effort.QUICK : Effort.FULL, System.out);
    compareOnScenarios(found, quick ? 1 : 4, System.out);
  }

  static Tuning run(Effort effort, PrintStream out) {
    Suite searched = Suite.draw(effort.simulations(), effort.mostSegments(), SEARCH_SEED);
    Search search = new Search(start(), searched::score);
    for (double factor : effort.factors()) {
      search.moveConstants(factor);
      search.pruneKernels();
      out.printf(
          Locale.ROOT,
          "After steps of %s: score %.5f with %d kernels%n",
          factor,
          search.score(),
          Tunings.kernelCount(search.best()));
    }
    Suite heldOut = Suite.draw(effort.heldOut(), effort.mostSegments(), HELD_OUT_SEED);
    List<Tuning> compared = List.of(start(), search.best(), Tuning.STANDARD);
    out.println();
    printRow(out, "", List.of("start", "found", "shipped"));
    for (String name : Tunings.CONSTANTS) {
      printRow(out, name, compared.stream().map(tuning -> Tunings.get(tuning, name)).toList());
    }
    printRow(out, "kernels", compared.stream().map(Tunings::kernelCount).toList());
    printRow(out, "score, searched", compared.stream().map(searched::score).toList());
    printRow(out, "score, held out", compared.stream().map(heldOut::score).toList());
    out.println("\nThe plain kernels that were found:");
    search.best().plain().forEach(out::println);
    out.println("The phase-free ones:");
    search.best().phaseFree().forEach(out::println);
    return search.best();
  }

  /** The library's scenarios come from another simulator, so they show what suits only this one. */
  private static void compareOnScenarios(Tuning found, int seeds, PrintStream out) {
    Map<String, LongFunction<CoupledPair>> scenarios = new LinkedHashMap<>();
    scenarios.put("SCENARIO_1", Scenarios::slowTriangle);
    scenarios.put("SCENARIO_2", Scenarios::fastTriangle);
    scenarios.put("SCENARIO_3", Scenarios::rampsAndDrops);
    scenarios.put("UNCOUPLED", Scenarios::uncoupled);
    for (BandScenario scenario : BandScenario.values()) {
      scenarios.put(scenario.name(), scenario::simulate);
    }
    out.println();
    printRow(out, "score on", List.of("found", "shipped"));
    scenarios.forEach(
        (name, scenario) -> {
          Suite suite =
              new Suite(
                  LongStream.range(HELD_OUT_SEED, HELD_OUT_SEED + seeds)
                      .mapToObj(scenario)
                      .map(KnownPair::of)
                      .toList());
          printRow(out, name, List.of(suite.score(found), suite.score(Tuning.STANDARD)));
        });
  }

  private static void printRow(PrintStream out, String name, List<?> cells) {
    out.printf("%-20s", name);
    for (Object cell : cells) {
      out.printf(
          "%10s",
          cell instanceof Double number ? String.format(Locale.ROOT, "%.4g", number) : cell);
    }
    out.println();
  }

  /** Round guesses of the right order of magnitude, and a full grid of kernels. */
  static Tuning start() {
    List<Double> slow = List.of(6.0, 24.0, 180.0);
    List<Family> plain = new ArrayList<>();
    List<Family> phaseFree = new ArrayList<>();
    // The tracker runs level 0 on blocks of segments only, so its kernels must be slow ones.
    plain.add(new Family(0, 0, slow));
    for (int level : new int[] {1, 2, 3, 4, 6}) {
      plain.add(new Family(level, 0, List.of(0.8, 1.5, 3.0, 6.0, 24.0, 180.0)));
      if (level <= 2) {
        plain.add(new Family(level, -level, List.of(1.5, 3.0, 6.0, 12.0)));
        plain.add(new Family(level, level, List.of(1.5, 3.0, 6.0, 12.0)));
      }
    }
    for (int level = 0; level <= 2; level++) {
      phaseFree.add(new Family(level, 0, List.of(12.0, 24.0, 72.0)));
    }
    return new Tuning(
        /* taperEdge= */ 0.1,
        /* gainChance= */ 4,
        /* colourLevel= */ 2,
        /* colourSd= */ 10,
        /* delayLevel= */ 2,
        /* delayChance= */ 4,
        /* driftLevel= */ 2,
        /* driftSd= */ 10,
        /* driftChance= */ 4,
        /* phaseLevel= */ 2,
        /* phaseSd= */ 1,
        /* shrinkage= */ 1,
        /* errorFloor= */ 0.1,
        /* binPowerPerSegment= */ 1,
        /* mostBinPower= */ 100,
        /* timePowerPerRootBin= */ 10,
        /* timeSd= */ 10,
        /* localPower= */ 10,
        /* localLevel= */ 2,
        /* localSd= */ 10,
        /* durationPrior= */ 1,
        /* widthPrior= */ 1,
        /* smallKernelBonus= */ 10,
        /* phaseFreeBonus= */ 1,
        /* phaseFreePenalty= */ 10,
        plain,
        phaseFree);
  }
}
