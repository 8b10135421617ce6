package io.github.cohtrack.jmh.lsw;

import io.github.cohtrack.Engine;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.LswCoherence;
import io.github.cohtrack.simulate.CoupledPair;
import io.github.cohtrack.simulate.Scenarios;
import java.util.Arrays;

/** Two white noises with a correlation of 0.6, analysed on 8 Haar levels. */
final class LswWorkload {
  static final LswCoherence METHOD = LswCoherence.standard().withLevels(8);

  private final CoupledPair pair;

  LswWorkload(int length) {
    double[] coherence = new double[length];
    Arrays.fill(coherence, 0.36);
    pair = Scenarios.following(coherence, 1000, 1);
  }

  TimeFrequencyMap correlation(LswCoherence method, Engine engine) {
    return method.estimate(pair.x(), pair.y(), engine).correlation();
  }

  static boolean isRight(TimeFrequencyMap correlation) {
    return Math.abs(correlation.timeMean()[7] - 0.6) < 0.02;
  }
}
