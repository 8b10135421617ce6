package io.github.cohtrack.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.cohtrack.Engine;
import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.internal.Seeds;
import io.github.cohtrack.internal.significance.FourthOrder;
import io.github.cohtrack.internal.significance.FourthOrder.Route;
import io.github.cohtrack.internal.significance.LagLayout;
import io.github.cohtrack.internal.significance.Moments;
import io.github.cohtrack.internal.significance.Verdict;
import io.github.cohtrack.internal.significance.kernel.MomentKernels;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.testing.Reference;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MomentsTest {
  @Test
  void matchesTheReference() {
    Reference input = Reference.load("moments-input.csv");
    ComplexSeries x = ComplexSeries.of(input.column(0), input.column(1));
    ComplexSeries y = ComplexSeries.of(input.column(2), input.column(3));
    double[][] rows = Reference.load("moments.csv").rows();
    assertThat(rows.length).isEqualTo(4);
    for (double[] row : rows) {
      SeriesCoherence test = SeriesCoherence.ofWindow((int) row[1]).withMaxLag((int) row[2]);
      SeriesStatistics first = test.statistics(row[0] == 1 ? x.phasors() : x);
      NullMoments moments = first.against(test.statistics(row[0] == 1 ? y.phasors() : y));
      double[] g = first.fourthOrder(2, 3, -1);
      assertThat(new double[] {moments.c(), moments.x2(), moments.xi(), g[0], g[1]})
          .containsExactly(Arrays.copyOfRange(row, 3, 8), within(1e-10));
      double res = Math.sqrt(row[3]) / row[1];
      double mean = res * (1 - row[4] / 8);
      assertThat(new double[] {moments.res(), moments.mean(), moments.sd(), moments.sdOfMean()})
          .containsExactly(
              new double[] {
                res, mean, Math.sqrt(res * res - mean * mean), res * Math.sqrt(row[5]) / 2
              },
              within(1e-10));
    }
  }

  @Property(seed = "5", tries = 60)
  void bothRoutesGiveThePlainG(
      @ForAll @IntRange(min = 2, max = 27) int window,
      @ForAll @IntRange(min = 1, max = 4500) int extra,
      @ForAll @IntRange(max = 45) int reach,
      @ForAll boolean gap,
      @ForAll Route route) {
    int length = window + extra;
    Plain w = Plain.noise(length, 0.5, extra);
    w = gap ? w.withGap(length / 3, length / 2) : w;
    LagLayout layout = new LagLayout(window, Math.min(reach, length - 2));
    double[] g = Kernels.padded(layout.checkedLength(1));
    Arrays.fill(g, 7);
    new FourthOrder().compute(w.re, w.im, layout, route, g, Engine.standard());
    Random random = Seeds.random(extra);
    for (int trial = 0; trial < 30; trial++) {
      int b = trial == 0 ? window - 1 : 1 + random.nextInt(window - 1);
      int a = 1 + random.nextInt(b);
      int p = (trial < 6 ? trial % 2 * 2 * layout.reach() : random.nextInt(layout.lags()));
      p -= layout.reach();
      int at = layout.at(a, layout.groupOf(b), p) + b - layout.firstLag(layout.groupOf(b));
      assertClose(new double[] {g[at], g[at + MomentKernels.GROUP]}, w.g(a, b, p));
    }
  }

  @Property(seed = "5", tries = 25)
  void givesThePlainMomentsForWindowsAndTheWholeRecord(
      @ForAll @IntRange(min = 2, max = 19) int window,
      @ForAll @IntRange(max = 20) int extra,
      @ForAll @IntRange(max = 12) int moreLags) {
    Plain x = Plain.noise(window + extra, 0.6, 1);
    Plain y = Plain.noise(window + extra, 0.3, 2);
    SeriesCoherence test = SeriesCoherence.ofWindow(window).withMaxLag(window + moreLags);
    SeriesStatistics first = test.statistics(x.series());
    NullMoments moments = first.against(test.statistics(y.series()));
    assertClose(
        new double[] {moments.c(), moments.x2(), moments.xi()},
        x.moments(y, window, window + moreLags));
    assertClose(first.autocorrelation(window - 1), x.m(window - 1));
    assertClose(first.fourthOrder(window - 1, 1, window - 2), x.g(window - 1, 1, window - 2));
  }

  @Test
  void theWholeRecordGivesThePlainMoments() {
    Plain x = Plain.noise(27, 0.6, 3);
    Plain y = Plain.noise(27, 0.6, 4);
    SeriesCoherence test = SeriesCoherence.wholeRecord();
    NullMoments moments = test.statistics(x.series()).against(test.statistics(y.series()));
    assertClose(new double[] {moments.c(), moments.x2(), moments.xi()}, x.moments(y, 27, 27));
    Plain longer = Plain.noise(300, 0.6, 5).withGap(40, 60);
    assertClose(test.statistics(longer.series()).autocorrelation(7), longer.m(7));
  }

  @Test
  void uncorrelatedPhasesGiveTheRandomWalk() {
    SeriesCoherence test = SeriesCoherence.ofWindow(30);
    NullMoments moments =
        test.statistics(Plain.noise(6000, 0, 1).series().phasors())
            .against(test.statistics(Plain.noise(6000, 0, 2).series().phasors()));
    assertThat(moments.res()).isCloseTo(1 / Math.sqrt(30), withinPercentage(1));
    assertThat(moments.mean()).isCloseTo(7.0 / 8 / Math.sqrt(30), withinPercentage(2));
  }

  @Test
  void statisticsAreReusedAgainstManyPartners() {
    SeriesCoherence test = SeriesCoherence.ofWindow(12).withNull(NullModel.moments());
    ComplexSeries x = Plain.noise(400, 0.7, 0).series();
    SeriesStatistics once = test.statistics(x);
    for (int seed = 1; seed <= 3; seed++) {
      ComplexSeries y = Plain.noise(400, 0.7, seed).series();
      assertThat(test.test(once, test.statistics(y)).pValue())
          .doesNotContain(Double.NaN)
          .containsExactly(test.test(x, y).pValue());
    }
  }

  @Test
  void aGapBarelyMovesTheMoments() {
    Plain x = Plain.noise(600, 0.6, 1);
    Plain y = Plain.noise(600, 0.6, 2);
    for (SeriesCoherence test :
        new SeriesCoherence[] {SeriesCoherence.ofWindow(12), SeriesCoherence.wholeRecord()}) {
      NullMoments full = test.statistics(x.series()).against(test.statistics(y.series()));
      SeriesStatistics gapped = test.statistics(x.withGap(200, 350).series());
      // The whole record's mean has a quarter fewer terms.
      double rise = gapped.correlations.layout.window() == 600 ? Math.sqrt(4.0 / 3) : 1;
      assertThat(gapped.against(test.statistics(y.series())).mean())
          .isCloseTo(rise * full.mean(), withinPercentage(6));
    }
  }

  @Test
  void momentsThatAllowNoInferenceSayWhy() {
    assertThat(new Moments(9, 4, -0.1, 0.1, 1).verdict()).isEqualTo(Verdict.NEGATIVE_VARIANCE);
    assertThat(new Moments(9, 4, 1, -0.1, 1).sdOfMean()).isNaN();
    assertThat(new Moments(9, 4, 8, 1, 1).verdict()).isEqualTo(Verdict.HEAVY_TAILED);
    assertThat(new Moments(9, 4, 8, 1, 1).mean()).isNaN();
  }

  @Test
  void refusesAGTooLargeToHoldAndUnlikeStatistics() {
    ComplexSeries series = Plain.noise(100_000, 0, 1).series();
    assertThatThrownBy(() -> SeriesCoherence.ofWindow(50_000).statistics(series))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("window of 50000")
        .hasMessageContaining("shift null");
    ComplexSeries small = Plain.noise(50, 0, 1).series();
    SeriesStatistics five = SeriesCoherence.ofWindow(5).statistics(small);
    assertThatThrownBy(() -> five.against(SeriesCoherence.ofWindow(6).statistics(small)))
        .hasMessageContaining("same settings");
    assertThatThrownBy(() -> SeriesCoherence.ofWindow(6).test(five, five))
        .hasMessageContaining("same settings");
    assertThatThrownBy(() -> five.fourthOrder(5, 1, 0)).hasMessageContaining("from 1 to 4");
  }

  @Test
  void shortLagsGoDirectAndLongOnesByFft() {
    assertThat(Route.best(new LagLayout(4, 4), 2000)).isEqualTo(Route.DIRECT);
    assertThat(Route.best(new LagLayout(40, 240), 2000)).isEqualTo(Route.FFT);
  }

  private static void assertClose(double[] actual, double[] expected) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-9));
    }
  }

  @Test
  void verdictsAreTheInferencesNumberedInOrder() {
    assertThat(Verdict.values()).extracting(Inference::of).containsExactly(Inference.values());
    assertThat(Verdict.values()).extracting(Verdict::code).containsExactly(0, 1, 2, 3, 4, 5);
  }
}
