package io.github.cohtrack.jmh;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.jmh.autotrack.AutotrackReport;
import io.github.cohtrack.jmh.fft.FftReport;
import io.github.cohtrack.jmh.hour.HourReport;
import io.github.cohtrack.jmh.io.TextReadingReport;
import io.github.cohtrack.jmh.lsw.LswReport;
import io.github.cohtrack.jmh.oscillation.OscillationReport;
import io.github.cohtrack.jmh.realsignals.RealSignalsReport;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.scaling.ScalingReport;
import io.github.cohtrack.jmh.significance.CalibrationReport;
import io.github.cohtrack.jmh.startup.StartUpReport;
import io.github.cohtrack.jmh.tracking.LatencyReport;
import io.github.cohtrack.jmh.wavelet.PaperAccuracyReport;
import io.github.cohtrack.jmh.wavelet.PaperTimingReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code jmh/run report [--resume] [NAME…]}: writes the named pages of perf-reports, or all. */
public final class Reports {
  private interface Writer {
    void write(String[] options) throws Exception;
  }

  private record Page(String name, String subject, Writer writer) {}

  /** Lets the targets page keep the timings of earlier runs. No other page takes an option. */
  private static final String RESUME = "--resume";

  private static final List<Page> PAGES =
      List.of(
          new Page(
              "targets",
              "Every speed target with its figure",
              options -> TargetsReport.write(options.length > 0)),
          new Page("scaling", "Time against record length and threads", ScalingReport::main),
          new Page(
              "platforms",
              "128 and 256 bits, JDK 17, plain flags",
              none -> PlatformsReport.write()),
          new Page("fft", "The FFT back ends from 64 to 2^20 points", FftReport::main),
          new Page(
              "paper-timing",
              "The z-tracker against multiwavelets, as in its paper",
              PaperTimingReport::main),
          new Page("latency", "One streamed segment, and one pair among many", LatencyReport::main),
          new Page("start-up", "Whole runs of the command line", StartUpReport::main),
          new Page(
              "hour", "Each command's time and least heap on an hour of data", HourReport::main),
          new Page("text-reading", "Reading delimited text", TextReadingReport::main),
          new Page("spark", "The Spark job's cost, and sizing a study", none -> sparkReport()),
          new Page(
              "paper-accuracy",
              "The z-tracker paper's accuracy study, rerun",
              PaperAccuracyReport::main),
          new Page(
              "autotrack",
              "The cross-validated tracker against the other two",
              AutotrackReport::main),
          new Page(
              "real-signals",
              "Bias, false positives and coverage on realistic and recorded signals",
              RealSignalsReport::main),
          new Page(
              "calibration",
              "False positives of wavelet coherence's four nulls",
              CalibrationReport::main),
          new Page(
              "oscillations",
              "Accuracy of oscillation tracking and synchronisation",
              OscillationReport::main),
          new Page("lsw", "Accuracy of locally stationary wavelet coherence", LswReport::main),
          new Page("README", "This list", none -> index()));

  private Reports() {}

  public static void main(String[] args) throws Exception {
    List<String> names = new ArrayList<>(List.of(args));
    boolean resume = names.remove(RESUME);
    List<String> known = PAGES.stream().map(Page::name).toList();
    if (!known.containsAll(names)) {
      System.err.println("Not all of " + names + " are reports. Choose from " + known + ".");
      System.exit(2);
    }
    for (Page page : PAGES) {
      if (names.isEmpty() || names.contains(page.name())) {
        boolean resumes = resume && page.name().equals("targets");
        try {
          page.writer().write(resumes ? new String[] {RESUME} : new String[0]);
        } catch (InvalidInputException refusal) {
          System.err.println(refusal.getMessage());
          System.exit(2);
        }
      }
    }
  }

  /**
   * Writes the Spark page in a process of its own, which keeps Spark off the benchmarks' class
   * path.
   */
  private static void sparkReport() throws IOException, InterruptedException {
    Path script = ReportFile.root().resolve("spark/run");
    if (new ProcessBuilder(script.toString(), "report").inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("spark/run report failed; its output above says why.");
    }
  }

  private static void index() {
    new ReportFile("README", "Measurements")
        .paragraph(
            "`jmh/run report` writes every page, in about an hour on two cores. The parts on"
                + " real recordings need `COHTRACK_JAVA_OPTS=-Dcohtrack.test.data=FOLDER`."
                + " [Benchmarks](../docs/benchmarks.md) gives the method. [Autotrack's"
                + " tuning](autotrack-tuning.md) comes from a program of its own.")
        .table(
            List.of("Page", "Subject"),
            PAGES.stream()
                .filter(page -> !page.name().equals("README"))
                .map(
                    page ->
                        List.of("[" + page.name() + "](" + page.name() + ".md)", page.subject()))
                .toList())
        .write();
  }
}
