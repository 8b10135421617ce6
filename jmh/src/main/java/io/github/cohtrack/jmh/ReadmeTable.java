package io.github.cohtrack.jmh;

import static io.github.cohtrack.jmh.report.ReportFile.duration;

import io.github.cohtrack.jmh.Targets.Ratio;
import io.github.cohtrack.jmh.Timings.Timing;
import io.github.cohtrack.jmh.report.ReportFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the README's table of first and warm calls, from the timings of the targets. */
final class ReadmeTable {
  static final String START =
      "<!-- `jmh/run report targets` writes from here to the next comment. -->";
  static final String END = "<!-- End of what the report writes. -->";

  /** The one benchmark that the table needs and no target times. */
  static final String WARM_WAVELET = Timings.name(WaveletCoherenceBenchmark.class, "oneOctave");

  private final List<Ratio> ratios;
  private final List<Timing> timings;

  ReadmeTable(List<Ratio> ratios, List<Timing> timings) {
    this.ratios = ratios;
    this.timings = timings;
  }

  void write() throws IOException {
    Path readme = ReportFile.root().resolve("README.md");
    Files.writeString(readme, between(Files.readString(readme), markdown()));
    System.out.println("Wrote the table in " + readme);
  }

  /** Returns the page with this text in place of whatever stood between the markers. */
  static String between(String page, String text) {
    int start = page.indexOf(START);
    int end = page.indexOf(END);
    if (start < 0 || end < start) {
      throw new IllegalStateException(
          "README.md lacks the table's markers. Add the lines " + START + " and " + END);
    }
    return page.substring(0, start) + START + "\n\n" + text.strip() + "\n\n" + page.substring(end);
  }

  String markdown() {
    List<List<String>> rows =
        List.of(
            List.of(
                "Z-tracker: coherence",
                first("ztrack"),
                warm("ztracker-vs-fftw"),
                "FFTW's transforms alone: " + baseline("ztracker-vs-fftw")),
            List.of(
                "Z-tracker: every array, with limits and `chance`",
                "",
                warm("ztracker-complete"),
                ""),
            List.of(
                "Cross-validated tracker: coherence",
                first("autotrack"),
                warm("autotrack-vs-ztracker"),
                ""),
            List.of(
                "Multiwavelet coherence: 10 wavelets, 31 scales, every sample",
                first("multiwavelet"),
                warm("multiwavelet-full"),
                "FFTW's transforms alone, for the usual method: " + baseline("multiwavelet-full")),
            List.of(
                "Morlet transform of one signal: 31 scales",
                first("transform"),
                warm("cwt-fresh"),
                "likewise: " + baseline("cwt-fresh")),
            List.of(
                "Wavelet coherence, tested by shifts: 8 to 16 Hz",
                first("wavelet"),
                warmWavelet(),
                ""));
    return ReportFile.machineSentence()
        + "\n\n"
        + ReportFile.markdownTable(
            List.of("Two signals of 200,000 samples", "First call", "Warm", "For comparison"),
            rows);
  }

  private String first(String method) {
    return duration(ratio("first-call", Map.of("method", method)).subject().micros());
  }

  private String warm(String target) {
    return duration(ratio(target, Map.of()).subject().micros());
  }

  private String baseline(String target) {
    return duration(ratio(target, Map.of()).baseline().micros());
  }

  private String warmWavelet() {
    return duration(
        timings.stream()
            .filter(timing -> timing.benchmark().equals(WARM_WAVELET))
            .findAny()
            .orElseThrow()
            .micros());
  }

  private Ratio ratio(String target, Map<String, String> parameters) {
    return ratios.stream()
        .filter(
            r -> r.target().name().equals(target) && r.subject().parameters().equals(parameters))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The README's table needs the target "
                        + target
                        + " "
                        + parameters
                        + ". Declare it, or change the table's rows."));
  }
}
