package io.github.cohtrack;

import static io.github.cohtrack.InvalidInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One array of a {@link Result}, of any rank, with a name for each dimension.
 *
 * <p>A vector that has the name of its own dimension, such as {@code time}, is that dimension's
 * axis. Values may be computed only when they are first read. They are never copied, so do not
 * write to them. An array is safe to share between threads.
 */
public final class NamedArray {
  /** The name of the time dimension, and of its axis, which is in seconds. */
  public static final String TIME = "time";

  /** The name of the frequency dimension, and of its axis, which is in Hz. */
  public static final String FREQUENCY = "frequency";

  private final String name;
  private final List<String> dimensions;
  private final int[] shape;
  private final Supplier<double[]> source;
  private double @Nullable [] values;

  private NamedArray(String name, List<String> dimensions, int[] shape, Supplier<double[]> source) {
    this.name = name;
    this.dimensions = dimensions;
    this.shape = shape;
    this.source = source;
  }

  /**
   * Returns an array of any rank, whose values are computed once, when they are first read.
   *
   * @param dimensions a name for each dimension, slowest first
   * @param shape the length of each dimension
   * @throws InvalidInputException if the names and the lengths differ in number, or a length is
   *     negative
   */
  public static NamedArray of(
      String name, List<String> dimensions, int[] shape, Supplier<double[]> values) {
    require(
        dimensions.size() == shape.length && Arrays.stream(shape).allMatch(length -> length >= 0),
        "'%s' has the dimensions %s and the shape %s. Give each dimension one length, from 0 up.",
        name,
        dimensions,
        Arrays.toString(shape));
    return new NamedArray(name, List.copyOf(dimensions), shape.clone(), values);
  }

  /** Returns an array with no dimensions, which holds a single number. */
  public static NamedArray scalar(String name, double value) {
    return new NamedArray(name, List.of(), new int[0], () -> new double[] {value});
  }

  /** Returns an axis, which holds the coordinates along the dimension of the same name. */
  public static NamedArray axis(String name, double[] values) {
    return vector(name, name, values);
  }

  /** Returns an array with one value for each step along a dimension. */
  public static NamedArray vector(String name, String dimension, double[] values) {
    return new NamedArray(name, List.of(dimension), new int[] {values.length}, () -> values);
  }

  /**
   * Returns a matrix that is stored row by row, with {@code columnCount} values in a row.
   *
   * @param rows the name of the slow dimension
   * @param columns the name of the fast dimension
   * @throws InvalidInputException if the values do not fill whole rows
   */
  public static NamedArray matrix(
      String name, String rows, String columns, int columnCount, double[] values) {
    require(
        columnCount > 0 && values.length % columnCount == 0,
        "The %d values of '%s' do not fill rows of %d. Pass whole rows.",
        values.length,
        name,
        columnCount);
    int[] shape = {values.length / columnCount, columnCount};
    return new NamedArray(name, List.of(rows, columns), shape, () -> values);
  }

  /** Returns the cells of a map, with the dimensions (time, frequency). */
  public static NamedArray map(String name, TimeFrequencyMap map) {
    return matrix(name, TIME, FREQUENCY, map.frequencyCount(), map.values());
  }

  /** Returns the name under which result files store the array. */
  public String name() {
    return name;
  }

  /** Returns the names of its dimensions, slowest first. A scalar has none. */
  public List<String> dimensions() {
    return dimensions;
  }

  /** Returns the length of each dimension, slowest first. */
  public int[] shape() {
    return shape.clone();
  }

  /**
   * Returns the values, with the last dimension running fastest. The first call computes them.
   *
   * @throws InvalidInputException if the computed values do not fill the shape
   */
  public synchronized double[] values() {
    if (values == null) {
      values = checkedSize(source.get());
    }
    return values;
  }

  private double[] checkedSize(double[] computed) {
    require(
        computed.length == Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b),
        "The %d values of '%s' do not fill its shape %s. Pass one for each cell.",
        computed.length,
        name,
        Arrays.toString(shape));
    return computed;
  }
}
