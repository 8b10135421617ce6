package io.github.cohtrack.internal.multiwavelet;

import io.github.cohtrack.Signal;
import io.github.cohtrack.internal.Lazy;
import io.github.cohtrack.internal.wavelet.CentredSignal;
import io.github.cohtrack.internal.wavelet.GapMask;
import io.github.cohtrack.internal.wavelet.WaveletGrid;
import io.github.cohtrack.internal.wavelet.blocks.GroupPlan;
import io.github.cohtrack.internal.wavelet.blocks.Workspace;
import java.util.List;

/** Two signals that are ready for convolution, with the gaps of each. */
record CentredPair(CentredSignal x, CentredSignal y, List<GapMask> gaps) {
  /** One signal of a pair. */
  record Channel(CentredSignal samples, GapMask gaps) {
    /** Centres a signal and finds its gaps, on the thread that first asks. */
    static Lazy<Channel> of(Signal signal, WaveletGrid grid) {
      return new Lazy<>(
          () -> {
            CentredSignal centred = CentredSignal.viewing(signal.samples());
            return new Channel(centred, GapMask.missingOrFlatIn(centred, signal.samples(), grid));
          });
    }
  }

  CentredPair(Channel x, Channel y) {
    this(x.samples, y.samples, List.of(x.gaps, y.gaps));
  }

  /** Puts both spectra into the workspace, for the block whose first output is {@code from}. */
  void transform(GroupPlan plan, int from, Workspace space) {
    plan.transform(x, 0, 1, from, space);
    plan.transform(y, 1, 1, from, space);
  }
}
