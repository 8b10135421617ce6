package io.github.cohtrack.jmh.boxing;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.coherence.Multiwavelet;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Resampler;
import io.github.cohtrack.significance.NullModel;
import io.github.cohtrack.significance.WaveletCoherence;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One public call, and how many samples it reads. */
record Workload(String name, int samples, Supplier<Object> call) {
  private static final int LONG = 1 << 16;
  private static final int SHORT = 1 << 12;
  private static final int TRIALS = LONG / SHORT;

  /** Between them, these pass through every kernel family that an estimator uses. */
  static List<Workload> all() {
    Engine serial = Engine.standard().withThreads(1);
    Signal x = noise(LONG, -1);
    Signal y = noise(LONG, -2);
    List<Signal> trials = IntStream.range(0, TRIALS).mapToObj(n -> noise(SHORT, n)).toList();
    Signal a = trials.get(0);
    Signal b = trials.get(1);
    ZTracker z = ZTracker.withSegmentLength(128);
    ZTracker prepared = ZTracker.withSegmentLength(120).withRectify(true, true);
    Multiwavelet multiwavelet =
        Multiwavelet.standard().withLowestFrequency(20).withHighestFrequency(160);
    WaveletTransform morlet =
        WaveletTransform.withWavelet(Wavelet.morlet())
            .withLowestFrequency(20)
            .withHighestFrequency(160);
    WaveletCoherence tested =
        WaveletCoherence.standard().withLowestFrequency(40).withHighestFrequency(60);
    OscillationTracker one = OscillationTracker.withStart(60);
    OscillationTracker three = OscillationTracker.withStart(60, 120, 200).withNearestZero(true);
    List<List<Signal>> channels = trials.stream().map(trial -> List.of(trial, a)).toList();
    return List.of(
        new Workload(
            "spectrum", LONG, () -> SpectralTracker.withSegmentLength(1024).track(x, serial)),
        new Workload("ztrack", 2 * LONG, () -> z.track(x, y, serial)),
        new Workload(
            "ztrack-prepared",
            2 * LONG,
            () -> prepared.withDetrend(true, true).track(x, y, serial)),
        new Workload(
            "pairs", LONG, () -> PairTracker.withTracker(z).trackBand(trials, 8, 30, serial)),
        new Workload(
            "autotrack", 2 * LONG, () -> AutoTracker.withSegmentLength(128).track(x, y, serial)),
        new Workload("transform", LONG, () -> morlet.transform(x, serial)),
        new Workload("multiwavelet", 2 * LONG, () -> multiwavelet.estimate(x, y, serial)),
        new Workload(
            "multiwavelet-step", 2 * LONG, () -> multiwavelet.withStep(128).estimate(x, y, serial)),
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
        new Workload("oscillations", LONG, () -> one.trackTrials(trials, serial)),
        new Workload(
            "oscillations-joint", 2 * LONG, () -> three.trackTrialsJointly(channels, serial)),
        new Workload("lsw", 2 * LONG, () -> LswCoherence.standard().estimate(x, y, serial)),
        new Workload("band-pass", LONG, () -> BandPass.withEdges(100, 200).analytic(x, serial)),
        new Workload("resample", LONG, () -> Resampler.withRate(256).resample(x, serial)));
  }

  private static Signal noise(int length, long seed) {
    return Signal.of(
        DoubleStream.generate(new Random(seed)::nextGaussian).limit(length).toArray(), 1000);
  }
}
