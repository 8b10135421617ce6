package io.github.cohtrack.plot.internal.figures;

import io.github.cohtrack.plot.internal.Figure;

/** Chooses the figure for a result. */
public final class Figures {
  private Figures() {}

  public static Figure of(Request request) {
    return switch (request.result().result().method()) {
      case "ztrack" -> CoherenceFigures.ztrack(request);
      case "autotrack" -> CoherenceFigures.autotrack(request);
      case "multiwavelet" -> CoherenceFigures.multiwavelet(request);
      case "wavelet" -> WaveletFigure.of(request);
      case "cwt" -> WaveletFigure.transform(request);
      case "spectrum" -> SpectrumFigure.of(request);
      case "oscillations" -> OscillationsFigure.of(request);
      case "sync" -> SyncFigure.of(request);
      case "lsw" -> LswFigure.of(request);
      case "pairs" -> PairsFigure.of(request);
      default ->
          SignalsFigure.suits(request.result())
              ? SignalsFigure.of(request)
              : ArraysFigure.of(request);
    };
  }
}
