package io.github.cohtrack.jmh;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.startup.FreshJvmBenchmark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** {@code jmh/run targets [NAME…]}: prints NAME MEASURED TARGET, and exits 1 on a miss. */
public final class Targets {
  /**
   * The name of the target that every estimator shares: its time grows linearly with the record.
   */
  public static final String GROWTH = "linear-growth";

  private Targets() {}

  /** A target, together with the benchmark class that declares it. */
  public record Declared(Class<?> owner, SpeedTarget target) {
    public String baseline() {
      return Timings.name(owner, target.baseline());
    }

    public String subject() {
      return Timings.name(owner, target.subject());
    }

    boolean isAgainstFftw() {
      return target.baseline().startsWith("fftw");
    }
  }

  /** The two timings of a target at one set of parameters. */
  public record Ratio(SpeedTarget target, Timing baseline, Timing subject) {
    public double value() {
      return target.factor() * baseline.micros() / subject.micros();
    }

    public boolean met() {
      return value() >= target.atLeast();
    }
  }

  public static void main(String[] names) {
    List<Declared> all = declared();
    Set<String> known = new TreeSet<>(all.stream().map(d -> d.target().name()).toList());
    Set<String> wanted = names.length == 0 ? known : new TreeSet<>(List.of(names));
    if (!known.containsAll(wanted)) {
      wanted.removeAll(known);
      System.err.println("There is no target " + wanted + ". Choose from " + known + ".");
      System.exit(2);
    }
    List<Declared> chosen = all.stream().filter(d -> wanted.contains(d.target().name())).toList();
    Set<String> benchmarks;
    try {
      benchmarks = benchmarksOf(chosen);
    } catch (InvalidInputException refusal) {
      System.err.println(refusal.getMessage());
      System.exit(2);
      return;
    }
    List<Ratio> worst = worstOfEach(ratios(chosen, LoggedRun.measure(benchmarks, false)));
    for (Ratio ratio : worst) {
      System.out.printf(
          Locale.ROOT,
          "%s %.3f %s%n",
          ratio.target().name(),
          ratio.value(),
          ratio.target().atLeast());
    }
    System.exit(worst.stream().allMatch(Ratio::met) ? 0 : 1);
  }

  public static List<Declared> declared() {
    Set<String> classNames = new TreeSet<>(Set.of(FreshJvmBenchmark.class.getName()));
    for (BenchmarkListEntry entry :
        BenchmarkList.defaultList()
            .getAll(
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT),
                List.of())) {
      classNames.add(entry.getUserClassQName());
    }
    List<Declared> declared = new ArrayList<>();
    for (String className : classNames) {
      Class<?> owner = load(className);
      for (SpeedTarget target : owner.getAnnotationsByType(SpeedTarget.class)) {
        declared.add(new Declared(owner, target));
      }
    }
    return declared;
  }

  /** Returns both sides of each target, and refuses a target that would not be a fair race. */
  static Set<String> benchmarksOf(List<Declared> targets) {
    List<String> complaints = Iterations.complaints(targets);
    if (!complaints.isEmpty()) {
      throw new InvalidInputException(String.join("\n", complaints));
    }
    Set<String> benchmarks = new TreeSet<>();
    for (Declared declared : targets) {
      benchmarks.add(declared.baseline());
      benchmarks.add(declared.subject());
    }
    return benchmarks;
  }

  static List<Ratio> ratios(List<Declared> targets, List<Timing> timings) {
    List<Ratio> ratios = new ArrayList<>();
    for (Declared declared : targets) {
      int before = ratios.size();
      for (Timing baseline : timings) {
        for (Timing subject : timings) {
          if (baseline.benchmark().equals(declared.baseline())
              && subject.benchmark().equals(declared.subject())
              && baseline.parameters().equals(subject.parameters())) {
            ratios.add(new Ratio(declared.target(), baseline, subject));
          }
        }
      }
      if (ratios.size() == before) {
        throw new IllegalStateException(
            "No timing pairs " + declared.baseline() + " with " + declared.subject() + ".");
      }
    }
    return ratios;
  }

  public static List<Ratio> worstOfEach(List<Ratio> ratios) {
    Map<String, Ratio> worst = new TreeMap<>();
    ratios.stream()
        .sorted(Comparator.comparingDouble(Ratio::value))
        .forEach(ratio -> worst.putIfAbsent(ratio.target().name(), ratio));
    return List.copyOf(worst.values());
  }

  private static Class<?> load(String className) {
    try {
      return Class.forName(className, false, Targets.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("JMH lists " + className + ", which is gone. Rebuild.", e);
    }
  }
}
