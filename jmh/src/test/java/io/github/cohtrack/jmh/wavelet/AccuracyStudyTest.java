package io.github.cohtrack.jmh.wavelet;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.jmh.wavelet.Claims.Claim;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccuracyStudyTest {
  @Test
  void twoTrialsBearOutThePapersMainClaims() {
    List<Claim> claims = Claims.measuredBy(new AccuracyStudy(2));
    assertThat(claims.stream().filter(Claim::agrees).map(Claim::subject))
        .contains(
            "Error for T = 1024, 512, 256, 128",
            "Smoothed error for the same",
            "Smoothed against causal, α = 0.9",
            "Error for K = 5, 10",
            "z-tracker against K = 10",
            "K = 10 against z-tracker",
            "Error of K = 10, the z-tracker, and the z-tracker at α = 0.1",
            "Median P, causal then smoothed",
            "95% point: z-tracker",
            "95% point: causal, α = 0.1",
            "95% point: T = 1024",
            "95% point: K = 5",
            "95% point: K = 10");
  }
}
