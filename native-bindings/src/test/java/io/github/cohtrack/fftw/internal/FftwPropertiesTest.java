package io.github.cohtrack.fftw.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cohtrack.InvalidInputException;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FftwPropertiesTest {
  @ParameterizedTest
  @CsvSource({
    "effort, fast, patient",
    "timeLimit, 2s, seconds",
    "timeLimit, 0, above 0",
    "timeLimit, -1, above 0",
    "timeLimit, NaN, above 0"
  })
  void aWrongValueIsNamedWithWhatToGive(String key, String value, String remedy) {
    assertThatThrownBy(with(key, value)::settings)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("cohtrack.fftw." + key, "'" + value + "'", remedy);
  }

  @Test
  void aBlankValueCountsAsNone() {
    assertThat(with("library", " ").library()).isNull();
  }

  private static FftwProperties with(String key, String value) {
    Properties properties = new Properties();
    properties.setProperty("cohtrack.fftw." + key, value);
    return new FftwProperties(properties);
  }
}
