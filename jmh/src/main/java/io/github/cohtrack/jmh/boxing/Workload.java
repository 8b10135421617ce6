package io.github.cohtrack.jmh.boxing;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.significance.FourthOrder;
import io.github.cohtrack.internal.significance.FourthOrder.Route;
import io.github.cohtrack.internal.significance.LagLayout;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Resampler;
import io.github.cohtrack.significance.ComplexSeries;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.SeriesCoherence;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.simulate.RealisticScenario;
import io.github.cohtrack.simulate.Scenarios;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A call for the boxing check to repeat, and how many samples it reads. */
record Workload(String name, int samples, Supplier<Object> call) {
  private static final int LONG = 1 << 16;
  private static final int SHORT = 1 << 12;
  private static final int BRIEF = 1 << 8;
  private static final int TRIALS = LONG / SHORT;

  /**
   * Returns workloads that, between them, pass through every vector loop that an estimator uses.
   */
  static List<Workload> all() {
    Engine serial = Engine.standard().withThreads(1);
    Signal x = noise(LONG, -1);
    Signal y = noise(LONG, -2);
    List<Signal> trials = IntStream.range(0, TRIALS).mapToObj(n -> noise(SHORT, n)).toList();
    Signal steep = RealisticScenario.BROWN.simulate(1).x();
    Signal hours = noise(16 * LONG, -4);
    Signal a = trials.get(0);
    Signal b = trials.get(1);
    ZTracker z = ZTracker.ofSegmentLength(128);
    ZTracker prepared = ZTracker.ofSegmentLength(120).withRectify(true, true);
    Multiwavelet multiwavelet =
        Multiwavelet.standard().withLowestFrequency(20).withHighestFrequency(160);
    WaveletTransform morlet =
        WaveletTransform.ofWavelet(Wavelet.morlet())
            .withLowestFrequency(20)
            .withHighestFrequency(160);
    WaveletCoherence tested =
        WaveletCoherence.standard().withLowestFrequency(40).withHighestFrequency(60);
    SeriesCoherence shortLags =
        SeriesCoherence.ofWindow(8).withMaxLag(8).withNull(NullModel.moments());
    ComplexSeries phases = ComplexSeries.ofPhases(a.samples());
    SeriesCoherence wholeRecord = SeriesCoherence.wholeRecord().withNull(NullModel.moments());
    ComplexSeries few = ComplexSeries.ofPhases(noise(BRIEF, -3).samples());
    OscillationTracker one = OscillationTracker.ofStart(60);
    OscillationTracker three = OscillationTracker.ofStart(60, 120, 200).withNearestZero(true);
    List<List<Signal>> channels = trials.stream().map(trial -> List.of(trial, a)).toList();
    return List.of(
        new Workload(
            "spectrum", LONG, () -> SpectralTracker.ofSegmentLength(1024).track(x, serial)),
        new Workload("ztrack", 2 * LONG, () -> z.track(x, y, serial)),
        new Workload("ztrack-tapers", 2 * LONG, () -> z.withTapers(5).track(x, y, serial)),
        new Workload("ztrack-whitened", 2 * steep.length(), () -> z.track(steep, steep, serial)),
        new Workload(
            "ztrack-prepared",
            2 * LONG,
            () -> prepared.withDetrend(true, true).track(x, y, serial)),
        new Workload(
            "pairs", LONG, () -> PairTracker.ofTracker(z).trackBand(trials, 8, 30, serial)),
        new Workload(
            "autotrack", 2 * LONG, () -> AutoTracker.ofSegmentLength(128).track(x, y, serial)),
        new Workload("transform", LONG, () -> morlet.transform(x, serial)),
        new Workload("transform-step", LONG, () -> morlet.withStep(128).transform(x, serial)),
        new Workload("multiwavelet", 2 * LONG, () -> multiwavelet.estimate(x, y, serial)),
        new Workload(
            "multiwavelet-step", 2 * LONG, () -> multiwavelet.withStep(128).estimate(x, y, serial)),
        new Workload(
            "multiwavelet-chance",
            2 * SHORT,
            () -> multiwavelet.withStep(128).estimate(a, b, serial).chance()),
        new Workload(
            "wavelet-shift", 2 * SHORT, () -> tested.withPhaseOnly(true).test(a, b, serial)),
        new Workload(
            "wavelet-moments",
            2 * SHORT,
            () -> tested.withNull(NullModel.moments()).test(a, b, serial)),
        new Workload(
            "wavelet-aaft",
            2 * SHORT,
            () -> tested.withNull(NullModel.aaft(40, 1)).test(a, b, serial)),
        new Workload(
            "wavelet-long",
            32 * LONG,
            () ->
                tested
                    .withLowestFrequency(20)
                    .withHighestFrequency(20)
                    .withStep(1000)
                    .withNull(NullModel.shifts(100))
                    .test(hours, hours, serial)),
        new Workload("series-moments", 2 * SHORT, () -> shortLags.test(phases, phases, serial)),
        new Workload("direct-g", 2 * SHORT, () -> directG(a, b, serial)),
        new Workload("record-moments", 2 * BRIEF, () -> wholeRecord.test(few, few, serial)),
        new Workload("oscillations", LONG, () -> one.trackTrials(trials, serial)),
        new Workload(
            "oscillations-joint", 2 * LONG, () -> three.trackTrialsJointly(channels, serial)),
        new Workload(
            "lsw", 2 * LONG, () -> LswCoherence.standard().estimate(x, y, serial).correlation()),
        new Workload("band-pass", LONG, () -> BandPass.ofEdges(100, 200).analytic(x, serial)),
        new Workload("resample", LONG, () -> Resampler.ofRate(256).resample(x, serial)),
        new Workload("fft", LONG, Workload::transformZeros));
  }

  private static Object directG(Signal re, Signal im, Engine engine) {
    LagLayout layout = new LagLayout(8, 16);
    double[] g = Kernels.padded(layout.checkedLength(1));
    new FourthOrder().compute(re.samples(), im.samples(), layout, Route.DIRECT, g, engine);
    return g;
  }

  /** Runs FFTs whose lengths use every radix and Bluestein's method, and lone ones. */
  private static Object transformZeros() {
    double[] data = new double[LONG];
    for (int length :
        new int[] {2, 3, 4, 5, 6, 8, 10, 16, 18, 20, 24, 25, 32, 50, 64, 100, 101, 250}) {
      FftPlan plan = FftBackend.standard().plan(length, LONG / 16 / length * 8);
      plan.forward(data, 0, new double[plan.scratchLength()]);
    }
    for (int points : new int[] {8, 16}) {
      FftPlan lone = FftBackend.standard().plan(points * Kernels.LANES, 1);
      double[] scratch = new double[lone.scratchLength()];
      for (int at = 0; at + 2 * lone.length() <= LONG; at += 2 * lone.length()) {
        lone.forward(data, at, scratch);
      }
    }
    return data;
  }

  private static Signal noise(int length, long seed) {
    return Scenarios.following(new double[length], 1000, seed).x();
  }
}
