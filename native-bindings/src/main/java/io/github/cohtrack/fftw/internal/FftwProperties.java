package io.github.cohtrack.fftw.internal;

import io.github.cohtrack.fftw.FftwSettings;
import io.github.cohtrack.fftw.FftwSettings.Effort;
import io.github.cohtrack.internal.Checks;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the properties {@code cohtrack.fftw.*}. A blank one counts as not set. */
public final class FftwProperties {
  private static final String PREFIX = "cohtrack.fftw.";

  private final Properties properties;

  public FftwProperties(Properties properties) {
    this.properties = properties;
  }

  /** Returns the library that the user has named, or null. */
  public @Nullable Path library() {
    return read("library", Path::of, "the path of FFTW's library");
  }

  FftwSettings settings() {
    FftwSettings settings = FftwSettings.standard();
    Path library = library();
    if (library != null) {
      settings = settings.withLibrary(library);
    }
    Effort effort =
        read(
            "effort",
            text -> Effort.valueOf(text.toUpperCase(Locale.ROOT)),
            "estimate, measure, patient or exhaustive");
    if (effort != null) {
      settings = settings.withEffort(effort);
    }
    Duration limit = read("timeLimit", FftwProperties::duration, "a number of seconds above 0");
    if (limit != null) {
      settings = settings.withTimeLimit(limit);
    }
    Path wisdom = read("wisdom", Path::of, "the path of a file");
    return wisdom == null ? settings : settings.withWisdomFile(wisdom);
  }

  private static Duration duration(String text) {
    double seconds = Checks.positive("The time limit", Double.parseDouble(text));
    return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
  }

  private <T> @Nullable T read(String key, Function<String, T> parser, String expected) {
    String text = properties.getProperty(PREFIX + key, "").strip();
    try {
      return text.isEmpty() ? null : parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw Checks.invalid("The property %s is '%s'. Give %s.", PREFIX + key, text, expected);
    }
  }
}
