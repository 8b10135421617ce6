package io.github.cohtrack.spark.internal;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.segment.SegmentBands;
import io.github.cohtrack.internal.summary.ResultView;
import io.github.cohtrack.method.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns a result's arrays into columns: time, frequency, then the chosen arrays. An array is
 * repeated along a dimension that it lacks, and an axis that no array has is NaN.
 */
final class Flattener {
  private static final double[] NO_AXIS = {Double.NaN};

  private final JobSettings job;
  private double[] times = {};
  private double[] frequencies = {};

  /** Kept from pair to pair, since most pairs share their axes. */
  private double[] timeColumn = {};

  private double[] frequencyColumn = {};

  Flattener(JobSettings job) {
    this.job = job;
  }

  List<double[]> columns(Result result) {
    ResultView view = new ResultView(result);
    List<NamedArray> arrays =
        job.arrays().stream()
            .map(view::array)
            .map(array -> job.band().map(band -> bandMean(array, view, band)).orElse(array))
            .toList();
    useAxes(
        anyHas(arrays, NamedArray.TIME) ? view.times() : NO_AXIS,
        anyHas(arrays, NamedArray.FREQUENCY) ? view.frequencies() : NO_AXIS);
    List<double[]> columns = new ArrayList<>(List.of(timeColumn, frequencyColumn));
    arrays.forEach(array -> columns.add(spread(array)));
    return columns;
  }

  private static NamedArray bandMean(NamedArray array, ResultView view, Range band) {
    if (!array.dimensions().contains(NamedArray.FREQUENCY)) {
      return array;
    }
    boolean timed = array.dimensions().contains(NamedArray.TIME);
    TimeFrequencyMap map =
        TimeFrequencyMap.of(timed ? view.times() : NO_AXIS, view.frequencies(), array.values());
    // This refuses an empty band with the option that would fill it.
    SegmentBands.within(map, view.result().settings(), band.low(), band.high());
    double[] means = map.bandMean(band.low(), band.high());
    return timed
        ? NamedArray.vector(array.name(), NamedArray.TIME, means)
        : NamedArray.scalar(array.name(), means[0]);
  }

  private void useAxes(double[] newTimes, double[] newFrequencies) {
    if (!Arrays.equals(times, newTimes) || !Arrays.equals(frequencies, newFrequencies)) {
      times = newTimes;
      frequencies = newFrequencies;
      timeColumn = spread(NamedArray.axis(NamedArray.TIME, times));
      frequencyColumn = spread(NamedArray.axis(NamedArray.FREQUENCY, frequencies));
    }
  }

  private double[] spread(NamedArray array) {
    double[] values = array.values();
    int width = frequencies.length;
    if (values.length == times.length * width) {
      return values;
    }
    double[] cells = new double[times.length * width];
    for (int t = 0; t < times.length; t++) {
      if (array.dimensions().contains(NamedArray.FREQUENCY)) {
        System.arraycopy(values, 0, cells, t * width, width);
      } else {
        Arrays.fill(cells, t * width, (t + 1) * width, values[values.length == 1 ? 0 : t]);
      }
    }
    return cells;
  }

  private static boolean anyHas(List<NamedArray> arrays, String dimension) {
    return arrays.stream().anyMatch(array -> array.dimensions().contains(dimension));
  }
}
