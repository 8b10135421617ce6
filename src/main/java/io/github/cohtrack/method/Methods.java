package io.github.cohtrack.method;

import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.base.ByName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The registry of methods: those of this library, then those that a {@link ServiceLoader} finds.
 */
public final class Methods {
  /**
   * Each is loaded by its name when it is asked for, so that a command starts with only its own.
   */
  private static final List<String> BUILT_IN =
      List.of(
          "ztrack",
          "autotrack",
          "multiwavelet",
          "wavelet",
          "spectrum",
          "oscillations",
          "sync",
          "lsw",
          "pairs");

  private static final String CLASS_PREFIX = "io.github.cohtrack.internal.methods.";

  private Methods() {}

  /** Every method. Of two with the same name, the first counts. */
  public static List<Method> all() {
    Map<String, Method> byName = new LinkedHashMap<>();
    BUILT_IN.forEach(name -> byName.put(name, builtIn(name)));
    ServiceLoader.load(Method.class).forEach(method -> byName.putIfAbsent(method.name(), method));
    return List.copyOf(byName.values());
  }

  /** The method of this name, if there is one. */
  public static Optional<Method> find(String name) {
    return BUILT_IN.contains(name)
        ? Optional.of(builtIn(name))
        : all().stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /**
   * The method of this name.
   *
   * @throws io.github.cohtrack.InvalidInputException if there is none
   */
  public static Method named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                Checks.invalid(
                    "There is no method '%s'. Choose from %s.",
                    name, String.join(", ", all().stream().map(Method::name).toList())));
  }

  private static Method builtIn(String name) {
    String type =
        CLASS_PREFIX + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Method";
    return ByName.create(type, Method.class);
  }
}
