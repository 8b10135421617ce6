package io.github.cohtrack.plot;

import io.github.cohtrack.Result;
import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.io.internal.write.AtomicFile;
import io.github.cohtrack.method.Range;
import io.github.cohtrack.plot.internal.Figure;
import io.github.cohtrack.plot.internal.figures.Figures;
import io.github.cohtrack.plot.internal.figures.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The figure of a result, as PNG, SVG or PDF. Each built-in method has a figure of its own, and any
 * other result gets a panel for each of its first four arrays. In maps, NaN is grey. Immutable;
 * each {@code with…} gives a copy.
 *
 * <pre>{@code
 * Plot.of(result).withSubject("C3 and C4").withBand(8, 13).write(Path.of("coherence.png"));
 * }</pre>
 */
public final class Plot {
  private final Request request;

  private Plot(Request request) {
    this.request = request;
  }

  /** The figure of this result. Nothing is computed until it is written. */
  public static Plot of(Result result) {
    return new Plot(new Request(new ResultView(result), "", Optional.empty(), List.of()));
  }

  /** A copy whose title says what was analysed, such as "C3 and C4 in rest.edf". */
  public Plot withSubject(String subject) {
    return new Plot(new Request(request.result(), subject, request.band(), request.signals()));
  }

  /** A copy that follows this band in Hz over time. By default it follows the strongest. */
  public Plot withBand(double low, double high) {
    return new Plot(
        new Request(
            request.result(),
            request.subject(),
            Optional.of(new Range(low, high)),
            request.signals()));
  }

  /**
   * A copy that knows the signals that were analysed. A figure of pairs then shows their names, and
   * tracked oscillations are drawn over their spectrogram.
   */
  public Plot withSignals(List<Signal> signals) {
    return new Plot(
        new Request(request.result(), request.subject(), request.band(), List.copyOf(signals)));
  }

  /**
   * Writes the figure, whole or not at all, in the format that the file's ending names: .png, .svg
   * or .pdf.
   *
   * @throws io.github.cohtrack.InvalidInputException if the ending is unknown, the band holds no
   *     frequency, the file cannot be written, or this Java cannot draw text
   */
  public void write(Path file) {
    check(file, List.of());
    Figures.of(request).write(file);
  }

  /**
   * Refuses, before any work is done, a file that {@link #write} would refuse or that is among the
   * inputs.
   */
  public static void check(Path file, List<Path> inputs) {
    AtomicFile.check(file, inputs);
    Figure.checkEnding(file);
  }
}
