package io.github.cohtrack.tools.autotrack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.internal.autotrack.Tuning;
import io.github.cohtrack.tools.autotrack.TuneAutotrack.Effort;
import io.github.cohtrack.tools.autotrack.Tunings.Kernel;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class TuneAutotrackTest {
  @Test
  void findsAKnownMinimumAndKeepsOnlyTheKernelsThatMatter() {
    Kernel plain = new Kernel(false, 1, 1, 3);
    Kernel phaseFree = new Kernel(true, 0, 0, 24);
    Search search =
        new Search(
            TuneAutotrack.start(),
            tuning ->
                1
                    + Math.abs(Math.log(tuning.localPower() / 80))
                    + Math.abs(Math.log(tuning.timeSd() / 2.5))
                    + Math.abs(tuning.driftLevel() - 4)
                    + (Tunings.kernelsOf(tuning).contains(plain) ? 0 : 1)
                    + (Tunings.kernelsOf(tuning).contains(phaseFree) ? 0 : 1));
    search.moveConstants(2);
    search.pruneKernels();
    Tuning found = search.best();
    assertThat(found.localPower()).isEqualTo(80);
    assertThat(found.timeSd()).isEqualTo(2.5);
    assertThat(found.driftLevel()).isEqualTo(4);
    assertThat(found.shrinkage()).isEqualTo(TuneAutotrack.start().shrinkage());
    assertThat(Tunings.kernelsOf(found)).containsExactly(plain, phaseFree);
    assertThat(Tunings.kernelCount(found)).isEqualTo(3);
  }

  @Test
  void theQuickSearchImprovesOnItsStartAndRepeats() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(text, true, UTF_8);
    Tuning found = TuneAutotrack.run(Effort.QUICK, out);
    Suite searched = Suite.draw(3, 80, 900);
    assertThat(searched.score(found)).isLessThan(0.97 * searched.score(TuneAutotrack.start()));
    assertThat(text.toString(UTF_8)).contains("localPower", "score, held out");
    assertThat(TuneAutotrack.run(Effort.QUICK, out)).isEqualTo(found);
  }

  /** Signals that did not have their stated coherence would leave errors of 0.2 and more. */
  @Test
  void theShippedTrackerRecoversTheSimulatedTruth() {
    assertThat(Suite.draw(13, 400, 900).score(Tuning.STANDARD)).isLessThan(0.12);
  }
}
