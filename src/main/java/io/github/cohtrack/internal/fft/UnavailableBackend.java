package io.github.cohtrack.internal.fft;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.fft.FftBackend;
import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;
import java.util.Optional;

/** Takes the place of a back end that could not be loaded, so that users learn why. */
record UnavailableBackend(String name, String reason) implements FftBackend {
  static InvalidInputException refusal(String name, String reason) {
    String sentence = reason.endsWith(".") ? reason : reason + ".";
    return Checks.invalid(
        "The FFT back end '%s' cannot run here: %s Or choose 'auto', which always can.",
        name, sentence);
  }

  @Override
  public Optional<String> unavailableReason() {
    return Optional.of(reason);
  }

  @Override
  public FftPlan plan(int length, int batch) {
    throw refusal(name, reason);
  }
}
