package io.github.cohtrack.jmh.gate;

import com.google.gson.GsonBuilder;
import io.github.cohtrack.jmh.Targets;
import io.github.cohtrack.jmh.Timings;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.startup.FreshJvmBenchmark;
import io.github.cohtrack.jmh.tracking.StreamBenchmark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** {@code jmh/run compare REF}, once the script has built both trees. Exits 1 on a regression. */
public final class Compare {
  private static final double USUAL_MARGIN_PERCENT = 20;
  private static final String ROW = "%-58s %10s %10s %7s %11s %11s %6s  %s%n";

  /** The targets that --quick measures. Together they use the FFT and most families of kernels. */
  private static final Set<String> QUICK_TARGETS =
      Set.of("ztracker-vs-scalar", "spectrum-vs-scalar", "multiwavelet-step", "g-vs-scalar");

  private record Outcome(
      String commit, double margin, boolean passed, List<Comparison> benchmarks) {}

  private Compare() {}

  /** Takes the older tree's folder and commit, then the user's options. */
  public static void main(String[] args) throws IOException {
    Path root = ReportFile.root();
    double percent = USUAL_MARGIN_PERCENT;
    boolean quick = false;
    String only = "";
    for (Iterator<String> rest = List.of(args).subList(2, args.length).iterator();
        rest.hasNext(); ) {
      String option = rest.next();
      String value = option.equals("--quick") || !rest.hasNext() ? "" : rest.next();
      if (option.equals("--quick")) {
        quick = true;
      } else if (option.equals("--margin") && value.matches("\\d+(\\.\\d+)?")) {
        percent = Double.parseDouble(value);
      } else if (option.equals("--only") && !value.isEmpty()) {
        only = value;
      } else {
        refuse("Cannot use '" + option + "'. Options: --quick, --margin PERCENT, --only TEXT.");
      }
    }
    BuiltTree older = new BuiltTree(Path.of(args[0]));
    BuiltTree newer = new BuiltTree(root);
    Gate warm = new Gate(older, newer, percent / 100);
    // This tree's program times both libraries, so the older commit need not have it.
    Gate cold =
        new Gate(
            FirstCalls.on(older.classPathWithBenchmarksOf(newer), true),
            FirstCalls.on(newer.classPathWithBenchmarksOf(newer), false),
            percent / 100);
    List<Comparison> all = new ArrayList<>();
    System.out.printf(
        ROW, "Benchmark", "Before", "After", "Change", "Bytes", "Bytes after", "Rounds", "Verdict");
    for (String benchmark : benchmarks(quick, only)) {
      Gate gate = FirstCalls.owns(benchmark) ? cold : warm;
      for (Comparison comparison : gate.compare(benchmark)) {
        print(comparison);
        all.add(comparison);
      }
    }
    if (all.stream().allMatch(comparison -> comparison.before() == null)) {
      refuse("Nothing was compared: no chosen benchmark exists both here and in " + args[1] + ".");
    }
    boolean passed = all.stream().noneMatch(Comparison::fails);
    Path json = root.resolve("jmh/target/compare.json");
    Files.writeString(
        json,
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(new Outcome(args[1], percent / 100, passed, all)));
    System.out.printf(
        Locale.ROOT,
        "%s, with a margin of %.0f%%. Wrote %s%n",
        passed ? "Passed" : "FAILED",
        percent,
        json);
    System.exit(passed ? 0 : 1);
  }

  private static Set<String> benchmarks(boolean quick, String only) {
    Set<String> names =
        Targets.declared().stream()
            .filter(d -> !d.target().name().equals(Targets.GROWTH))
            .filter(d -> !FreshJvmBenchmark.owns(d.subject()))
            .filter(d -> !quick || QUICK_TARGETS.contains(d.target().name()))
            .map(Targets.Declared::subject)
            .collect(Collectors.toCollection(TreeSet::new));
    names.add(Timings.name(StreamBenchmark.class, "coherence"));
    if (!quick) {
      names.add(Timings.name(StreamBenchmark.class, "spectrum"));
      // Estimators that have no target of their own are still timed for their growth.
      Targets.declared().stream()
          .filter(d -> d.target().name().equals(Targets.GROWTH))
          .forEach(d -> names.add(d.baseline()));
    }
    names.addAll(FirstCalls.benchmarks(quick));
    names.removeIf(name -> !name.contains(only));
    return names;
  }

  private static void print(Comparison c) {
    Cost before = c.before();
    Cost after = c.after();
    boolean cold = FirstCalls.owns(c.benchmark());
    System.out.printf(
        ROW,
        c.benchmark(),
        before == null ? "" : ReportFile.duration(before.micros()),
        ReportFile.duration(after.micros()),
        before == null
            ? ""
            : String.format(Locale.ROOT, "%+.0f%%", 100 * (after.micros() / before.micros() - 1)),
        before == null || cold ? "" : ReportFile.fixed(before.bytes(), 0),
        cold ? "" : ReportFile.fixed(after.bytes(), 0),
        c.rounds(),
        c.verdict());
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
