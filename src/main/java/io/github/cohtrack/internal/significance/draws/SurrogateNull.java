package io.github.cohtrack.internal.significance.draws;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.significance.ScaledSeries;
import io.github.cohtrack.internal.significance.Windows;
import io.github.cohtrack.internal.significance.kernel.WindowKernels;
import io.github.cohtrack.internal.significance.kernel.WindowKernels.Series;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.internal.wavelet.CentredSignal;
import io.github.cohtrack.internal.wavelet.RowSource;
import io.github.cohtrack.internal.wavelet.ThinnedRow;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;

/** The null of surrogates of y, each transformed at every row and set against the real x. */
public final class SurrogateNull {
  private static final WindowKernels KERNELS = Kernels.of(WindowKernels.class);

  /**
   * What the surrogates need of one frequency.
   *
   * @param yUnit the unit of the real y's coefficients, which its surrogates share
   */
  public record Row(
      ThinnedRow transform, ScaledSeries x, Series scaledX, double yUnit, Draws draws) {
    int laneLength() {
      Windows windows = draws.observed;
      return windows.wholeRecord ? 0 : FoldedProduct.laneLength(x.length(), windows.window);
    }
  }

  private final SurrogateSource surrogates;
  private final RowSource y;
  private final List<Row> rows;
  private final int count;
  private final Engine inner;

  /** One seed for each pair of surrogates, drawn beforehand so that threads cannot change them. */
  private final long[] seeds;

  public SurrogateNull(
      SurrogateSource surrogates, RowSource y, List<Row> rows, NullChoice model, Engine inner) {
    this.surrogates = surrogates;
    this.y = y;
    this.rows = rows;
    this.inner = inner;
    count = model.draws();
    seeds = new SplittableRandom(model.seed()).longs(count / 2 + 1).toArray();
  }

  public static void checkSize(NullChoice model, int rows) {
    Checks.allocatable("The list of surrogates", model.draws(), 2 * rows + 1, "Ask for fewer.");
  }

  /** Fills every row's draws. */
  public void draw(Engine engine) {
    Parallel.run(engine, (count - 1) / 2 + 1, Worker::new);
  }

  private int largestOverRows(ToIntFunction<Row> size) {
    return rows.stream().mapToInt(size).max().orElse(0);
  }

  private final class Worker implements IntConsumer {
    private final SurrogateSource.Maker maker = surrogates.maker();
    private final FoldedProduct folded = new FoldedProduct(largestOverRows(Row::laneLength));
    private final double[] re = new double[largestOverRows(row -> row.x.length())];
    private final double[] im = new double[re.length];
    private final double[] scratch =
        new double[largestOverRows(row -> row.transform.scratchLength())];

    @Override
    public void accept(int pair) {
      maker.drawTwo(seeds[pair]);
      for (int draw = 2 * pair; draw < Math.min(2 * pair + 2, count); draw++) {
        CentredSignal record = CentredSignal.of(maker.samples(draw % 2));
        for (Row row : rows) {
          inner.progress().accept(0);
          transform(record, row);
          if (row.draws.observed.wholeRecord) {
            drawWholeRecord(row.x, row.draws, draw);
          } else {
            folded.draw(row.scaledX, re, im, row.draws, draw);
          }
        }
      }
    }

    private void transform(CentredSignal record, Row row) {
      row.transform.fill(record, y, re, im, scratch);
      int length = row.x.length();
      double scale = 1 / row.yUnit;
      for (int n = 0; n < length; n++) {
        re[n] *= scale;
        im[n] *= scale;
      }
      if (row.x.phaseOnly) {
        KERNELS.toPhasors(re, im, 0, length);
      }
    }

    private void drawWholeRecord(ScaledSeries x, Draws draws, int draw) {
      double sumRe = 0;
      double sumIm = 0;
      double products = 0;
      int terms = 0;
      for (int n = 0; n < x.length(); n++) {
        if (!Double.isNaN(x.re[n] + re[n])) {
          sumRe += x.re[n] * re[n] + x.im[n] * im[n];
          sumIm += x.im[n] * re[n] - x.re[n] * im[n];
          products += (x.re[n] * x.re[n] + x.im[n] * x.im[n]) * (re[n] * re[n] + im[n] * im[n]);
          terms++;
        }
      }
      double magnitude = Math.hypot(sumRe, sumIm) / terms;
      draws.rankWhole(draw, magnitude * magnitude, products / terms);
      draws.addToMoments(draw, magnitude * magnitude);
    }
  }
}
