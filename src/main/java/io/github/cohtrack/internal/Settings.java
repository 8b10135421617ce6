package io.github.cohtrack.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds a result's settings. Keys are the command's option names, with underscores. */
public final class Settings {
  private final Map<String, String> entries = new LinkedHashMap<>();

  public Settings with(String key, Object value) {
    entries.put(key, value.toString());
    return this;
  }

  public Map<String, String> toMap() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }
}
