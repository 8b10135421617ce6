package io.github.cohtrack.jmh.wavelet;

import static io.github.cohtrack.jmh.report.ReportFile.fixed;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.jmh.report.ReportFile;
import io.github.cohtrack.jmh.wavelet.AccuracyStudy.Scenario;
import io.github.cohtrack.jmh.wavelet.Claims.Claim;
import io.github.cohtrack.jmh.wavelet.Estimator.Tracker;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.ArrayList;
import java.util.List;

/** Writes perf-reports/paper-accuracy.md and its figures. */
public final class PaperAccuracyReport {
  private static final String NAME = "paper-accuracy";
  private static final int TRIALS = 100;

  private PaperAccuracyReport() {}

  public static void main(String[] none) {
    AccuracyStudy study = new AccuracyStudy(TRIALS);
    List<Claim> claims = Claims.measuredBy(study);
    ReportFile report =
        new ReportFile(NAME, "The z-tracker paper's accuracy study")
            .paragraph(
                """
                The simulations of Halliday et al. (2018), with %d seeded trials of each scenario. \
                The error is the paper's "MSD", which is a root mean square: the mean coherence \
                over 31 frequencies, at segment centres, against the true coherence. Figures are \
                medians over the trials. "z-tracker" alone means T = 128, α = 0.9, smoothed; K \
                is the multiwavelet's number of wavelets.
                """
                    .formatted(TRIALS))
            .table(
                List.of("RMS error", "scenario 1", "scenario 2", "scenario 3", "zero coherence"),
                List.of(
                    errors(study, "z-tracker", Estimator.SMOOTHED),
                    errors(study, "α = 0.9, causal", Tracker.withAlpha(0.9, true)),
                    errors(study, "α = 0.1, smoothed", Tracker.withAlpha(0.1, false)),
                    errors(study, "K = 10", Estimator.TEN),
                    errors(study, "K = 5", Estimator.FIVE)))
            .heading("The paper's claims")
            .paragraph(
                """
                %d of %d agree. A change agrees if it has the paper's sign and is within %s \
                points, a level if it is within %3$s%%, and "similar" means within a factor of %s.
                """
                    .formatted(
                        claims.stream().filter(Claim::agrees).count(),
                        claims.size(),
                        fixed(100 * Claims.TOLERANCE, 0),
                        Claims.SIMILAR))
            .table(
                List.of("Section", "Claim", "Paper", "Measured", "Agrees"),
                claims.stream().map(PaperAccuracyReport::row).toList())
            .paragraph(
                """
                For K = 10 the variance of z is 1/18 = 0.056; the paper prints 0.56. The mean of \
                a K-wavelet estimate at zero coherence is 1/K, so with K = 10 only about half of \
                its band means can lie below 0.1.
                """)
            .heading("The roll-off near Nyquist")
            .paragraph(rollOff())
            .heading("Box plots")
            .paragraph("Boxes span the quartiles of the trials, and whiskers their whole range.");
    AccuracyFigures figures = new AccuracyFigures(study);
    show(report, "methods", "Error of each method in each scenario", figures.methods());
    show(report, "segments", "Error against segment length", figures.segments());
    show(report, "frequencies", "Error at single frequencies", figures.frequencies());
    show(report, "variance", "The spread of P", figures.variance());
    report.write();
  }

  private static String rollOff() {
    CoupledPair pair = Scenarios.slowTriangle(1);
    double[][] plain = Paper.plainCoherence(pair, FftBackend.standard());
    var fast = Estimator.TEN.run(pair, Engine.standard()).coherence();
    int top = Paper.SCALES - 1;
    double largest = 0;
    for (int l = 1; l < fast.timeCount() - 1; l++) {
      double cut = plain[top][l * Paper.SEGMENT + Paper.SEGMENT / 2];
      largest = Math.max(largest, Math.abs(fast.get(l, top) - cut));
    }
    return """
    The top scale, 256 Hz, reaches into the band where cohtrack rolls its wavelets off and the \
    paper's method cuts them. In the first trial of scenario 1 the two differ by at most %s \
    in that row, and the error is %s with the roll-off and %s the paper's way.
    """
        .formatted(
            fixed(largest, 4),
            fixed(Paper.error(fast, pair, Paper.SEGMENT), 5),
            fixed(Paper.error(plain, pair), 5));
  }

  private static List<String> errors(AccuracyStudy study, String label, Estimator estimator) {
    List<String> row = new ArrayList<>(List.of(label));
    for (Scenario scenario : Scenario.values()) {
      row.add(fixed(study.error(scenario, estimator), 3));
    }
    return row;
  }

  private static List<String> row(Claim claim) {
    String verdict = claim.agrees() ? "yes" : "**no**";
    return List.of(claim.section(), claim.subject(), claim.paper(), claim.measured(), verdict);
  }

  private static void show(ReportFile report, String part, String description, Figure figure) {
    String fileName = NAME + "-" + part + ".png";
    figure.write(ReportFile.beside(fileName));
    report.image(description, fileName);
  }
}
