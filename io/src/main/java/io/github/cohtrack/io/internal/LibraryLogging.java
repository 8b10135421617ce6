package io.github.cohtrack.io.internal;

/** Keeps the libraries that log through SLF4J, such as jHDF and PDFBox, off standard error. */
public final class LibraryLogging {
  private LibraryLogging() {}

  /**
   * Stops SLF4J from warning that the application has no logger. Call it before using such a
   * library.
   */
  public static void allowMissingLogger() {
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
  }
}
