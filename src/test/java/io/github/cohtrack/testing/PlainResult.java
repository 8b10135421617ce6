package io.github.cohtrack.testing;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import java.util.List;
import java.util.Map;

/** A result made of given arrays. */
public record PlainResult(String method, Map<String, String> settings, List<NamedArray> arrays)
    implements Result {
  @Override
  public List<String> warnings() {
    return List.of();
  }
}
