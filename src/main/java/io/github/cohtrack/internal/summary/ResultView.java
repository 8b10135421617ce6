package io.github.cohtrack.internal.summary;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.Decimals;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads any result by the names of its arrays and settings. */
public final class ResultView {
  private final Result result;

  /** Kept, so that each array is computed once however often it is read. */
  private final Map<String, NamedArray> arrays = new HashMap<>();

  public ResultView(Result result) {
    this.result = result;
    result.arrays().forEach(array -> arrays.put(array.name(), array));
  }

  public Result result() {
    return result;
  }

  public boolean has(String array) {
    return arrays.containsKey(array);
  }

  public NamedArray array(String name) {
    // The result itself has the error for a name that it lacks.
    return arrays.computeIfAbsent(name, result::array);
  }

  public double[] values(String array) {
    return array(array).values();
  }

  public double scalar(String array) {
    return values(array)[0];
  }

  public double[] times() {
    return values(NamedArray.TIME);
  }

  public double[] frequencies() {
    return values(NamedArray.FREQUENCY);
  }

  /** An array whose dimensions are time and frequency. */
  public TimeFrequencyMap map(String array) {
    return TimeFrequencyMap.of(times(), frequencies(), values(array));
  }

  /** One column of an array with two dimensions, counted from 0. */
  public double[] column(String array, int index) {
    NamedArray table = array(array);
    int width = table.shape()[1];
    double[] cells = table.values();
    double[] column = new double[table.shape()[0]];
    Arrays.setAll(column, row -> cells[row * width + index]);
    return column;
  }

  public Optional<String> setting(String name) {
    return Optional.ofNullable(result.settings().get(name));
  }

  /** A setting that is a number, or {@code otherwise} if the result has none of this name. */
  public double number(String setting, double otherwise) {
    return setting(setting).map(Double::parseDouble).orElse(otherwise);
  }

  /** A setting that is a list of numbers. It is empty if the result has none of this name. */
  public double[] numbers(String setting) {
    return setting(setting).stream()
        .flatMap(text -> Arrays.stream(text.split(",")))
        .mapToDouble(Decimals::parse)
        .filter(Double::isFinite)
        .toArray();
  }

  /** Such as "Power (uV²/Hz)", from the setting {@code unit} if there is one. */
  public String powerLabel() {
    return setting("unit")
        .map(unit -> unit.matches("\\p{L}*") ? unit : "(" + unit + ")")
        .map(unit -> "Power (" + unit + "²/Hz)")
        .orElse("Power (per Hz)");
  }
}
