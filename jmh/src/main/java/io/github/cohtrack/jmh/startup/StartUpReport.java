package io.github.cohtrack.jmh.startup;

import static io.github.cohtrack.jmh.Timed.SCALAR;
import static io.github.cohtrack.jmh.Timed.SIMD;

import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times whole runs of the launcher, and the first calls in a fresh JVM. */
public final class StartUpReport {
  private static final int RUNS = 5;
  private static final int CALLS = 1000;
  private static final int LAST_CALLS = 100;
  private static final Path ROOT = Path.of(System.getProperty("cohtrack.root", "."));

  private record Case(String label, String jvmFlags, List<String> args) {}

  private StartUpReport() {}

  public static void main(String[] args) throws IOException {
    Path scratch = Files.createDirectories(ROOT.resolve("jmh/target/start-up")).toAbsolutePath();
    Path recording = recording(scratch);
    new ReportFile("start-up", "Start-up")
        .machine()
        .heading("Whole commands")
        .paragraph(
            "From starting `./cohtrack` to its exit, over "
                + RUNS
                + " runs. `ztrack` reads two channels of 20,000 samples from `"
                + recording.getFileName()
                + "`; the target with `--out` is about a second.")
        .table(List.of("Command", "Fastest", "Median"), commandRows(recording, scratch))
        .heading("First calls")
        .paragraph(
            "The z-tracker on scenario 1, called again and again in a fresh JVM on the default"
                + " engine. The last column is the mean of the last "
                + LAST_CALLS
                + " calls. Each row is one JVM; [the targets](targets.md) have medians.")
        .table(
            List.of(
                "Kernels", "Call 1", "First 10", "First 100", "All " + CALLS, "A call at the end"),
            List.of(
                callsRow("default", FreshJvm.withFlags()),
                callsRow("SIMD forced", FreshJvm.withFlags(SIMD)),
                callsRow("scalar forced", FreshJvm.withFlags(SCALAR))))
        .write();
  }

  /** Returns the real recording if the test data are at hand, or else noise of the same size. */
  private static Path recording(Path scratch) {
    String data = System.getProperty("cohtrack.test.data", "");
    if (!data.isEmpty()) {
      return ROOT.resolve(data).resolve("recordings/S001R03.edf");
    }
    CoupledPair pair = Scenarios.following(new double[20_000], 160, 1);
    Path file = scratch.resolve("simulated.npz");
    ResultFiles.write(
        SignalTable.of("simulate", List.of(pair.x().withName("C3"), pair.y().withName("C4"))),
        file);
    return file;
  }

  private static List<List<String>> commandRows(Path recording, Path scratch) {
    List<String> out =
        List.of(
            "ztrack",
            recording.toString(),
            "--channels=C3,C4",
            "--quiet",
            "--out=" + scratch.resolve("r.npz"));
    List<String> plot =
        Stream.concat(out.stream(), Stream.of("--plot=" + scratch.resolve("r.png"))).toList();
    List<Case> cases =
        List.of(
            new Case("`--version`", "", List.of("--version")),
            new Case("`info`", "", List.of("info", recording.toString(), "--quiet")),
            new Case("`ztrack --out`", "", out),
            new Case("`ztrack --out --plot`", "", plot),
            new Case("`ztrack --out`, SIMD forced", SIMD, out),
            new Case("`ztrack --out`, no class archive", "-Xshare:off", out));
    launch(cases.get(0)); // Builds the jars and the class archive.
    double[][] micros = new double[cases.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < cases.size(); i++) {
        micros[i][run] = launch(cases.get(i));
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Arrays.sort(micros[i]);
      rows.add(row(cases.get(i).label, micros[i][0], micros[i][RUNS / 2]));
    }
    return rows;
  }

  private static double launch(Case one) {
    ProcessBuilder builder = new ProcessBuilder(ROOT.resolve("cohtrack").toString());
    builder.command().addAll(one.args);
    builder.environment().put("COHTRACK_JAVA_OPTS", one.jvmFlags);
    long start = System.nanoTime();
    FreshJvm.outputOf(builder);
    return (System.nanoTime() - start) / 1e3;
  }

  private static List<String> callsRow(String label, FreshJvm jvm) {
    List<Double> micros = jvm.run("ztrack", CALLS).micros();
    double all = micros.get(CALLS - 1);
    return row(
        label,
        micros.get(0),
        micros.get(9),
        micros.get(99),
        all,
        (all - micros.get(CALLS - 1 - LAST_CALLS)) / LAST_CALLS);
  }

  private static List<String> row(String label, double... micros) {
    return Stream.concat(Stream.of(label), Arrays.stream(micros).mapToObj(ReportFile::duration))
        .toList();
  }
}
