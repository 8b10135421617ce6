package io.github.cohtrack.internal.whiten;

import io.github.cohtrack.internal.Checks;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The sentences that tell a user what was done to the signals, or should have been. */
public final class Remarks {
  static final String CALIBRATE = "withCalibration(10)";
  static final List<String> ROLES = List.of("the first signal", "the second signal");

  private static final String OFF = "withWhitening(Whitening.OFF)";
  private static final int MOST_NAMED = 3;

  private Remarks() {}

  /** Returns the notes on what was done to the two signals of a pair. */
  public static List<String> onPair(Survey x, Survey y) {
    List<String> whitened = new ArrayList<>();
    List<Survey> both = List.of(x, y);
    for (int i = 0; i < both.size(); i++) {
      if (both.get(i).whitens()) {
        whitened.add(Checks.describe(both.get(i).signal(), ROLES.get(i)));
      }
    }
    List<String> notes = new ArrayList<>(whitened(whitened));
    Treatment treatment = x.treatmentFor(y);
    if (!treatment.tones().isEmpty() || !y.treatmentFor(x).tones().isEmpty()) {
      notes.add("The signals share a steady tone, such as mains hum, which whitening has left in.");
    }
    notes.addAll(spread(treatment.spread() / x.signal().rate()));
    return List.copyOf(notes);
  }

  /** Returns a note that names the whitened signals, or none if there are no names. */
  public static List<String> whitened(List<String> names) {
    return names.isEmpty()
        ? List.of()
        : List.of(
            Checks.format(
                "Whitened %s, since an uneven spectrum biases the estimate. A narrow peak now"
                    + " counts no more than the rest of its band. For the published method, give"
                    + " %s.",
                listed(names), OFF));
  }

  /** The note on events that were spread this many seconds to each side, if any were. */
  public static List<String> spread(double seconds) {
    return seconds == 0
        ? List.of()
        : List.of(
            Checks.format(
                "Events are too sparse for single estimates, so they were spread over %s s to each"
                    + " side. Changes are blurred by about half of that.",
                Checks.rounded(seconds, RoundingMode.HALF_EVEN)));
  }

  /** The warnings for a run that may use only the past, about the signals that it cannot mend. */
  public static List<String> leftAsTheyAre(List<String> uneven, List<String> sparse) {
    List<String> warnings = new ArrayList<>();
    if (!uneven.isEmpty()) {
      warnings.add(
          Checks.format(
              "The spectrum of %s is so uneven that unrelated signals can look coupled. A causal"
                  + " run whitens only after learning from its first seconds: give those, as with"
                  + " %s.",
              listed(uneven), CALIBRATE));
    }
    if (!sparse.isEmpty()) {
      warnings.add(
          Checks.format(
              "A segment of %s holds so few events that unrelated signals can look coupled. Use a"
                  + " longer segment, or a run that is not causal.",
              listed(sparse)));
    }
    return warnings;
  }

  private static String listed(List<String> names) {
    return names.size() > MOST_NAMED ? names.size() + " channels" : String.join(" and ", names);
  }
}
