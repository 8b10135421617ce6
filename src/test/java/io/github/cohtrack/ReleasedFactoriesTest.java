package io.github.cohtrack;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.cohtrack.coherence.AutoTracker;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.oscillation.OscillationTracker;
import io.github.cohtrack.oscillation.PhaseSynchrony;
import io.github.cohtrack.signal.BandPass;
import io.github.cohtrack.signal.Resampler;
import io.github.cohtrack.significance.SeriesCoherence;
import io.github.cohtrack.spectrum.SpectralTracker;
import io.github.cohtrack.wavelet.Wavelet;
import io.github.cohtrack.wavelet.WaveletTransform;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * The static {@code with…} factories look like copies but keep no setting, so each has an {@code
 * of…} twin.
 */
class ReleasedFactoriesTest {
  @Test
  void everyStaticWithIsDeprecatedAndGivesWhatItsTwinGives() throws ReflectiveOperationException {
    Map<Class<?>, List<Object>> arguments =
        Map.of(
            BandPass.class, List.of(8.0, 13.0),
            Resampler.class, List.of(250.0),
            SeriesCoherence.class, List.of(40),
            WaveletTransform.class, List.of(Wavelet.morlet()),
            AutoTracker.class, List.of(64),
            PairTracker.class, List.of(ZTracker.ofSegmentLength(64)),
            ZTracker.class, List.of(64),
            SpectralTracker.class, List.of(64),
            OscillationTracker.class, List.of(new double[] {8, 40}),
            PhaseSynchrony.class, List.of(7, 2));
    List<java.lang.reflect.Method> traps =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("io.github.cohtrack")
                .stream()
                .filter(type -> !type.getName().contains(".internal."))
                .flatMap(type -> Arrays.stream(type.reflect().getMethods()))
                .filter(
                    method ->
                        java.lang.reflect.Modifier.isStatic(method.getModifiers())
                            && method.getName().matches("with[A-Z].*"))
                .toList();
    assertThat(traps).hasSize(arguments.size());
    for (java.lang.reflect.Method old : traps) {
      Object[] values = arguments.get(old.getDeclaringClass()).toArray();
      Object twin =
          old.getDeclaringClass()
              .getMethod(old.getName().replace("with", "of"), old.getParameterTypes())
              .invoke(null, values);
      assertThat(old.isAnnotationPresent(Deprecated.class)).as(old.toString()).isTrue();
      assertThat(old.invoke(null, values)).usingRecursiveComparison().isEqualTo(twin);
    }
  }
}
