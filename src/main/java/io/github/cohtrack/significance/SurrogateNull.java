package io.github.cohtrack.significance;

import static io.github.cohtrack.internal.kernel.Kernels.PAD;
import static io.github.cohtrack.internal.kernel.WindowKernels.GROUP;

import io.github.cohtrack.Engine;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Parallel;
import io.github.cohtrack.internal.kernel.Kernels;
import io.github.cohtrack.internal.kernel.WindowKernels;
import io.github.cohtrack.internal.wavelet.Centred;
import io.github.cohtrack.internal.wavelet.RowSource;
import io.github.cohtrack.internal.wavelet.ThinnedRow;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** The null of surrogates of y, each transformed at every row and set against the real x. */
final class SurrogateNull {
  private static final WindowKernels KERNELS = Kernels.of(WindowKernels.class);

  /**
   * One frequency.
   *
   * @param yUnit the unit of the real y's series, which its surrogates share
   */
  record Row(ThinnedRow transform, ComplexSeries x, double yUnit, Draws draws) {}

  private final Surrogates surrogates;
  private final RowSource y;
  private final List<Row> rows;
  private final int count;
  private final Engine inner;

  /** One for each two surrogates, drawn beforehand so that threads cannot change them. */
  private final long[] seeds;

  SurrogateNull(Surrogates surrogates, RowSource y, List<Row> rows, NullModel model, Engine inner) {
    this.surrogates = surrogates;
    this.y = y;
    this.rows = rows;
    this.inner = inner;
    count = model.draws;
    seeds = new SplittableRandom(model.seed).longs(count / 2 + 1).toArray();
  }

  static void checkSize(NullModel model, int rows) {
    Checks.allocatable("The list of surrogates", model.draws, 2 * rows + 1, "Ask for fewer.");
  }

  /** Fills every row's draws. */
  void draw(Engine engine) {
    Parallel.run(engine, (count - 1) / GROUP + 1, Worker::new);
  }

  private final class Worker implements IntConsumer {
    private final int longest = rows.stream().mapToInt(row -> row.x.length()).max().orElse(0);
    private final Surrogates.Maker maker = surrogates.maker();
    private final Versions.Slider slider = new Versions.Slider();
    private final Versions group =
        new Versions(
            Kernels.padded(longest * GROUP), Kernels.padded(longest * GROUP), new int[longest]);
    private final double[] re = new double[longest];
    private final double[] im = new double[longest];
    private final double[] scratch =
        new double[rows.stream().mapToInt(row -> row.transform.scratchLength()).max().orElse(0)];

    Worker() {
      Arrays.setAll(group.at(), n -> PAD + n * GROUP);
    }

    @Override
    public void accept(int task) {
      int first = task * GROUP;
      Centred[] records = new Centred[Math.min(GROUP, count - first)];
      for (int lane = 0; lane < records.length; lane++) {
        if (lane % 2 == 0) {
          maker.drawTwo(seeds[(first + lane) / 2]);
        }
        records[lane] = Centred.of(maker.samples(lane % 2));
      }
      for (Row row : rows) {
        inner.progress().accept(0);
        if (row.draws.observed.wholeRecord) {
          drawWholeRecords(row, records, first);
        } else {
          drawWindows(row, records, first);
        }
      }
    }

    private void drawWindows(Row row, Centred[] records, int first) {
      int length = row.x.length();
      double scale = 1 / row.yUnit;
      double[] groupRe = group.re();
      double[] groupIm = group.im();
      for (int lane = 0; lane < records.length; lane++) {
        row.transform.fill(records[lane], y, re, im, scratch);
        for (int n = 0; n < length; n++) {
          groupRe[PAD + n * GROUP + lane] = re[n] * scale;
          groupIm[PAD + n * GROUP + lane] = im[n] * scale;
        }
      }
      if (row.x.phaseOnly) {
        KERNELS.toPhasors(groupRe, groupIm, PAD, length * GROUP);
      }
      int used = (1 << records.length) - 1;
      slider.slide(row.x, group, 0, row.draws, first, used, used);
    }

    private void drawWholeRecords(Row row, Centred[] records, int first) {
      ComplexSeries x = row.x;
      for (int lane = 0; lane < records.length; lane++) {
        row.transform.fill(records[lane], y, re, im, scratch);
        if (x.phaseOnly) {
          KERNELS.toPhasors(re, im, 0, x.length());
        }
        double sumRe = 0;
        double sumIm = 0;
        int terms = 0;
        for (int n = 0; n < x.length(); n++) {
          if (!Double.isNaN(x.re[n] + re[n])) {
            sumRe += x.re[n] * re[n] + x.im[n] * im[n];
            sumIm += x.im[n] * re[n] - x.re[n] * im[n];
            terms++;
          }
        }
        double magnitude = Math.hypot(sumRe, sumIm) / terms / row.yUnit;
        row.draws.rank(first + lane, magnitude);
        row.draws.describe(first + lane, magnitude * magnitude);
      }
    }
  }
}
