package io.github.cohtrack.internal.base;

import java.lang.reflect.Constructor;

/** Creates objects of the library's classes that the caller must not link against. */
public final class ByName {
  private ByName() {}

  /** Calls the named class's constructor without parameters, which need not be public. */
  public static <T> T create(String className, Class<T> type) {
    try {
      Constructor<? extends T> constructor =
          Class.forName(className).asSubclass(type).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The class " + className + " is missing from the jar.", e);
    }
  }
}
