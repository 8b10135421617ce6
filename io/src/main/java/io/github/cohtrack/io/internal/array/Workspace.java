package io.github.cohtrack.io.internal.array;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.array.Variable.Numbers;
import io.github.cohtrack.io.internal.array.Variable.Texts;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the variables of a file, by path. */
public final class Workspace {
  private final Input input;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private int added;

  public Workspace(Input input) {
    this.input = input;
  }

  public void add(Variable variable) {
    Limits.checkNesting(input, 0, ++added);
    variables.put(variable.path(), variable);
  }

  public Collection<Variable> all() {
    return variables.values();
  }

  public boolean has(String path) {
    return variables.containsKey(path);
  }

  public @Nullable Numbers numbers(String path) {
    return variables.get(path) instanceof Numbers numbers ? numbers : null;
  }

  /** The number at a path, or NaN unless there is exactly one. */
  public double scalar(String path) throws IOException {
    Numbers numbers = numbers(path);
    return numbers != null && numbers.size() == 1 ? numbers.scalar() : Double.NaN;
  }

  public List<String> texts(String path) {
    return variables.get(path) instanceof Texts texts ? texts.items() : List.of();
  }

  /** The string at a path, or the empty string unless there is exactly one. */
  public String text(String path) {
    List<String> items = texts(path);
    return items.size() == 1 ? items.get(0) : "";
  }
}
