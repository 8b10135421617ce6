package io.github.cohtrack.jmh.boxing;

import io.github.cohtrack.internal.simd.Handover;
import io.github.cohtrack.internal.simd.KernelChoice;
import io.github.cohtrack.internal.simd.Kernels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * {@code jmh/run boxing [NAME…]}: runs the estimators one after another in this JVM, and exits 1 if
 * a kernel still allocates once warm. That means that C2 compiled it without SIMD. Unlike a timing,
 * the verdict also holds under emulation.
 */
public final class Boxing {
  /**
   * The limit on allocation. One boxed vector in a loop over the samples costs ten times as much.
   */
  private static final double MOST_BYTES_PER_SAMPLE = 1;

  private static final long ROUND_NANOS = 300_000_000;
  private static final int FEWEST_CALLS = 3;

  /**
   * How many rounds a workload may run before the JIT must have removed its allocation. Raise it
   * where compiling is slow.
   */
  private static final int MOST_ROUNDS = Integer.getInteger("cohtrack.patience", 60);

  private Boxing() {}

  public static void main(String[] names) throws IOException {
    KernelChoice choice = Kernels.choice();
    if (!choice.simd()) {
      refuse("There are no vector kernels to check: " + choice.reason() + ".");
    }
    System.out.printf(
        "Java %s on %s; %s%n", Runtime.version(), System.getProperty("os.arch"), choice.reason());
    // Without pauses, a kernel that boxes is always on its vector twin, and cannot pass as scalar.
    Handover.hurry();
    boolean clean = true;
    for (Workload workload : chosen(names)) {
      clean &= stopsAllocating(workload);
    }
    System.out.println(clean ? "Passed" : "FAILED: these kernels box their vectors");
    System.exit(clean ? 0 : 1);
  }

  private static List<Workload> chosen(String[] names) {
    List<Workload> all = Workload.all();
    List<String> known = all.stream().map(Workload::name).toList();
    List<Workload> chosen = new ArrayList<>();
    for (String name : names.length == 0 ? known : List.of(names)) {
      if (!known.contains(name)) {
        refuse("There is no workload '" + name + "'. Choose from " + known + ".");
      }
      chosen.add(all.get(known.indexOf(name)));
    }
    return chosen;
  }

  private static boolean stopsAllocating(Workload workload) throws IOException {
    Map<String, Double> perSample = new TreeMap<>();
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      int[] calls = {0};
      Map<String, Long> bytes = KernelAllocation.during(() -> calls[0] = repeat(workload));
      perSample.clear();
      bytes.forEach(
          (place, sum) -> perSample.put(place, (double) sum / calls[0] / workload.samples()));
      if (perSample.values().stream().mapToDouble(b -> b).sum() < MOST_BYTES_PER_SAMPLE) {
        System.out.printf("%-20s clean in round %d%n", workload.name(), round);
        return true;
      }
    }
    System.out.printf("%-20s BOXES; bytes a sample:%n", workload.name());
    perSample.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(6)
        .forEach(e -> System.out.printf(Locale.ROOT, "%12.1f  %s%n", e.getValue(), e.getKey()));
    return false;
  }

  private static int repeat(Workload workload) {
    long start = System.nanoTime();
    int calls = 0;
    for (; calls < FEWEST_CALLS || System.nanoTime() - start < ROUND_NANOS; calls++) {
      Object unused = workload.call().get();
    }
    return calls;
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
