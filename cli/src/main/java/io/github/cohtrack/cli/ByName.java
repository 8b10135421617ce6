package io.github.cohtrack.cli;

import java.util.Optional;

/** Builds a class of this package from its name. */
final class ByName {
  private ByName() {}

  static <T> Optional<T> create(String simpleName, Class<T> type) {
    try {
      Class<?> found = Class.forName(ByName.class.getPackageName() + "." + simpleName);
      return Optional.of(found.asSubclass(type).getDeclaredConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(simpleName + " cannot be built.", e);
    }
  }
}
