package io.github.cohtrack.internal.filter;

/** Receives the indices from {@code from} up to, but not including, {@code to}. */
public interface RunVisitor {
  void visit(int from, int to);
}
