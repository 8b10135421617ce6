package io.github.cohtrack.spark;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.internal.segment.SegmentBands;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Turns a result's arrays into columns: time, frequency, then the chosen arrays. An array is
 * repeated along a dimension that it lacks, and an axis that no array has is NaN.
 */
final class Flattener {
  private static final double[] NO_AXIS = {Double.NaN};

  private final Analysis analysis;
  private double[] times = {};
  private double[] frequencies = {};

  /** Kept from pair to pair, since most pairs share their axes. */
  private double[] timeColumn = {};

  private double[] frequencyColumn = {};

  Flattener(Analysis analysis) {
    this.analysis = analysis;
  }

  List<double[]> columns(Estimate estimate) {
    TimeFrequencyMap main = estimate.main();
    List<NamedArray> arrays = chosen(estimate);
    Optional<Options.Range> band = analysis.band();
    if (band.isPresent()) {
      SegmentBands.within(main, estimate.result().settings(), band.get().low(), band.get().high());
      arrays = arrays.stream().map(array -> bandMean(array, main, band.get())).toList();
    }
    useAxes(
        anyHas(arrays, NamedArray.TIME) ? main.times() : NO_AXIS,
        anyHas(arrays, NamedArray.FREQUENCY) ? main.frequencies() : NO_AXIS);
    List<double[]> columns = new ArrayList<>(List.of(timeColumn, frequencyColumn));
    arrays.forEach(array -> columns.add(spread(array)));
    return columns;
  }

  private List<NamedArray> chosen(Estimate estimate) {
    String main = analysis.method().arrays().get(0);
    if (analysis.arrays().equals(List.of(main))) {
      return List.of(NamedArray.map(main, estimate.main()));
    }
    Map<String, NamedArray> all = new HashMap<>();
    estimate.result().arrays().forEach(array -> all.put(array.name(), array));
    return analysis.arrays().stream().map(name -> Objects.requireNonNull(all.get(name))).toList();
  }

  private static NamedArray bandMean(NamedArray array, TimeFrequencyMap main, Options.Range band) {
    if (!array.dimensions().contains(NamedArray.FREQUENCY)) {
      return array;
    }
    boolean timed = array.dimensions().contains(NamedArray.TIME);
    double[] means =
        TimeFrequencyMap.of(timed ? main.times() : NO_AXIS, main.frequencies(), array.values())
            .bandMean(band.low(), band.high());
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
