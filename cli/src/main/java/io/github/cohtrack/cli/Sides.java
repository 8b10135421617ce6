package io.github.cohtrack.cli;

import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Which of a pair's channels an option applies to. */
enum Sides {
  NONE,
  FIRST,
  SECOND,
  BOTH;

  boolean first() {
    return this == FIRST || this == BOTH;
  }

  boolean second() {
    return this == SECOND || this == BOTH;
  }

  /** Keeps a bare option from taking the file that follows it as its value. */
  static final class BareMeansBoth implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean attached = "=".equals(info.get("separator"));
      if (!attached && !rest.isEmpty() && rest.peek().matches(".*[./].*")) {
        rest.push(BOTH.name());
      }
      return false;
    }
  }
}
