package io.github.cohtrack.internal.methods;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A result's arrays, with other settings, notes and warnings than its own. */
public record Annotated(
    Result result, Map<String, String> settings, List<String> notes, List<String> warnings)
    implements Result {
  /** The result, with the settings and notes of what was done before its estimator ran. */
  public static Result after(
      Map<String, String> earlierSettings, List<String> earlierNotes, Result result) {
    Map<String, String> settings = new LinkedHashMap<>(earlierSettings);
    settings.putAll(result.settings());
    return new Annotated(
        result,
        Collections.unmodifiableMap(settings),
        Stream.concat(earlierNotes.stream(), result.notes().stream()).toList(),
        result.warnings());
  }

  @Override
  public String method() {
    return result.method();
  }

  @Override
  public List<NamedArray> arrays() {
    return result.arrays();
  }
}
