package io.github.cohtrack.jmh.report;

import io.github.cohtrack.internal.simd.Kernels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Builds {@code perf-reports/NAME.md}. A page says which command writes it, and carries no date:
 * its history is in git.
 */
public final class ReportFile {
  private final String name;
  private final StringBuilder text = new StringBuilder();

  /** Starts the page that {@code jmh/run report NAME} regenerates. */
  public ReportFile(String name, String title) {
    this.name = name;
    text.append("# ").append(title).append("\n\n");
    paragraph("Written by `jmh/run report " + name + "`.");
  }

  /** Returns the folder of this checkout. */
  public static Path root() {
    return Path.of(System.getProperty("cohtrack.root", "."));
  }

  /** Returns the path of a file, such as a chart, in the reports' folder. */
  public static Path beside(String fileName) {
    Path folder = root().resolve("perf-reports");
    try {
      return Files.createDirectories(folder).resolve(fileName);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Formats a number with this many decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Formats a time with about three significant digits, in the unit that suits it. */
  public static String duration(double micros) {
    double value = micros < 1e3 ? micros : micros < 1e6 ? micros / 1e3 : micros / 1e6;
    String unit = micros < 1e3 ? " µs" : micros < 1e6 ? " ms" : " s";
    return fixed(value, value < 1 ? 3 : value < 10 ? 2 : value < 100 ? 1 : 0) + unit;
  }

  public ReportFile heading(String heading) {
    return paragraph("## " + heading);
  }

  public ReportFile paragraph(String markdown) {
    text.append(markdown.strip()).append("\n\n");
    return this;
  }

  /** States the hardware and the JVM. Every page with timings needs it. */
  public ReportFile machine() {
    return paragraph(machineSentence());
  }

  public static String machineSentence() {
    return String.format(
        Locale.ROOT,
        "Measured on %s, %d cores, %s; %s %s; %s.",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("java.vm.vendor"),
        Runtime.version(),
        Kernels.choice().simd() ? 64 * Kernels.LANES + "-bit vectors" : "scalar kernels");
  }

  public ReportFile table(List<String> header, List<List<String>> rows) {
    return paragraph(markdownTable(header, rows));
  }

  public static String markdownTable(List<String> header, List<List<String>> rows) {
    StringBuilder table = new StringBuilder(row(header));
    table.append(row(Collections.nCopies(header.size(), "---")));
    rows.forEach(cells -> table.append(row(cells)));
    return table.toString();
  }

  /** Shows a picture that was saved at {@link #beside}. */
  public ReportFile image(String description, String fileName) {
    return paragraph("![" + description + "](" + fileName + ")");
  }

  public String markdown() {
    return text.toString().strip() + "\n";
  }

  public void write() {
    Path file = beside(name + ".md");
    try {
      Files.writeString(file, markdown());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.out.println("Wrote " + file);
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  /** Names the processor and its architecture. */
  public static String processor() {
    String architecture = System.getProperty("os.arch", "");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip() + " (" + architecture + ")")
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}
