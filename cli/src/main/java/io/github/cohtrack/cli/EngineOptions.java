package io.github.cohtrack.cli;

import io.github.cohtrack.Engine;
import io.github.cohtrack.fft.FftBackend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change an analysis's speed and not its result. */
final class EngineOptions {
  @Option(
      names = "--threads",
      order = 90,
      paramLabel = "N",
      description = "Threads to use (default: one for each processor).")
  @Nullable Integer threads;

  @Option(
      names = "--fft",
      order = 91,
      paramLabel = "NAME",
      description = "FFT back end; 'cohtrack backends' lists them.")
  @Nullable String fft;

  Engine engine(Console console) {
    Engine engine = Engine.standard().withProgress(console.progress());
    if (threads != null) {
      engine = engine.withThreads(threads);
    }
    return fft == null ? engine : engine.withFft(FftBackend.named(fft));
  }
}
