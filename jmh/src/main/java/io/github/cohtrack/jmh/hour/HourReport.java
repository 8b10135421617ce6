package io.github.cohtrack.jmh.hour;

import io.github.cohtrack.jmh.report.ReportFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs each command through the launcher on a simulated hour, for its time and its least heap. */
public final class HourReport {
  private static final Path ROOT = Path.of(System.getProperty("cohtrack.root", "."));
  private static final int TARGET_HEAP = 1024;

  /** The smaller heaps that are tried, in MB. Each try costs a run, so they are few. */
  private static final List<Integer> LADDER = List.of(256, 512);

  /** The launcher's exit status for a refusal, which includes too little memory. */
  private static final int REFUSED = 2;

  private static final String ONE_ROW = " --fmin 250 --step 100";

  private static final List<String> COMMANDS =
      List.of(
          "info",
          "convert",
          "ztrack",
          "autotrack",
          "pairs",
          "multiwavelet",
          "spectrum --channels x",
          "oscillations --band 6,10",
          "sync",
          "lsw",
          "wavelet");

  /** These are only timed, which keeps the page to a few minutes. */
  private static final List<String> VARIANTS =
      List.of(
          "wavelet --step 500",
          "wavelet --null moments" + ONE_ROW,
          "wavelet --null fourier --surrogates 19" + ONE_ROW,
          "wavelet --null aaft --surrogates 19" + ONE_ROW);

  private final Path folder;

  private HourReport(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(ROOT.resolve("jmh/target/hour")).toAbsolutePath();
    SimulatedHour.write(folder.resolve("hour.npz"));
    HourReport report = new HourReport(folder);
    report.launch("info", TARGET_HEAP); // Builds the jars and the class archive.
    List<List<String>> rows = new ArrayList<>();
    for (String command : COMMANDS) {
      rows.add(report.row(command, LADDER));
    }
    for (String command : VARIANTS) {
      rows.add(report.row(command, List.of()));
    }
    Files.deleteIfExists(folder.resolve("result.npz"));
    new ReportFile("hour", "An hour of data")
        .machine()
        .paragraph(
            "The input is an hour of two channels at 1000 Hz, in an `.npz` file. "
                + SimulatedHour.DESCRIPTION)
        .paragraph(
            "Each command but `info` writes its result as `.npz` and draws it as `.png`. The time"
                + " is that of one run of `./cohtrack` in a heap of 1 GB, from start to exit. The"
                + " least heap is the first of 256, 512 and 1024 MB in which the same command"
                + " succeeds. The target is 1 GB for every command, and 30 s for `wavelet` on two"
                + " cores.")
        .table(List.of("Command", "Time", "Least heap"), rows)
        .paragraph(
            "The moments and the surrogates take minutes on all 72 rows, so they run here on the"
                + " highest alone. That row is the longest, and sets their working memory. The"
                + " result of the other rows adds about 120 MB.")
        .write();
  }

  private List<String> row(String command, List<Integer> ladder)
      throws IOException, InterruptedException {
    String label = "`" + command + "`";
    long start = System.nanoTime();
    if (!launch(command, TARGET_HEAP)) {
      return List.of(label, "failed", "over " + TARGET_HEAP + " MB");
    }
    String time = ReportFile.duration((System.nanoTime() - start) / 1e3);
    for (int heap : ladder) {
      if (launch(command, heap)) {
        return List.of(label, time, heap + " MB");
      }
    }
    return List.of(label, time, TARGET_HEAP + (ladder.isEmpty() ? " MB or less" : " MB"));
  }

  /** Returns whether the command succeeded. It throws if it failed for anything but memory. */
  private boolean launch(String command, int heap) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(ROOT.resolve("cohtrack").toAbsolutePath().toString());
    builder.command().addAll(List.of(command.split(" ", -1)));
    builder.command().addAll(List.of("hour.npz", "--quiet"));
    if (!command.equals("info")) {
      builder.command().addAll(List.of("--out=result.npz", "--plot=result.png"));
    }
    builder.environment().put("COHTRACK_JAVA_OPTS", "-Xmx" + heap + "m");
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    if (status != 0 && !(status == REFUSED && output.contains("heap"))) {
      throw new IOException("Failed: " + builder.command() + "\n" + output);
    }
    return status == 0;
  }
}
