package io.github.cohtrack.io.internal.write;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.Result;
import io.github.cohtrack.internal.Checks;
import io.github.cohtrack.internal.Lists;
import io.github.cohtrack.internal.Version;
import io.github.cohtrack.io.internal.Input;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** What a result file holds, whatever its format. It serves to write one file. */
public final class Contents {
  /** Raised when a file's layout changes in a way that could break a script that reads it. */
  static final int FORMAT_VERSION = 1;

  /** The entry that holds the layout's version, and so marks a file as ours. */
  public static final String FORMAT_KEY = "cohtrack_format";

  /** The array of a result that opens again as a recording. */
  public static final String SIGNALS = "signals";

  /** In CSV, the number of columns after {@code time} that hold {@link #SIGNALS}. */
  public static final String SIGNAL_COLUMNS = "signal_columns";

  final String method;
  final String version = Version.current();
  final Map<String, String> settings;

  /** The arrays that are still to be written. Taking one out lets go of the values it computes. */
  final Queue<NamedArray> arrays;

  /** For each array, the names of its dimensions, separated by commas. */
  final Map<String, String> dimensions = new LinkedHashMap<>();

  final List<String> warnings;
  final List<String> notes;

  /** The names of the steps along a dimension, for those that have any. */
  final Map<String, List<String>> labels = new LinkedHashMap<>();

  final Map<String, Integer> lengths = new HashMap<>();

  public Contents(Result result) {
    method = result.method();
    settings = result.settings();
    arrays = new ArrayDeque<>(result.arrays());
    warnings = result.warnings();
    notes = result.notes();
    for (NamedArray array : arrays) {
      dimensions.put(array.name(), String.join(",", array.dimensions()));
      for (int i = 0; i < array.dimensions().size(); i++) {
        addDimension(array, array.dimensions().get(i), array.shape()[i]);
      }
    }
    Set<String> taken = new HashSet<>(textLists().keySet());
    taken.addAll(List.of(FORMAT_KEY, "method", "version", "settings", "dimensions"));
    for (NamedArray array : arrays) {
      Checks.require(
          array.name().matches("[A-Za-z]\\w{0,62}") && taken.add(array.name()),
          "The array name '%s' is taken, or is not a MATLAB identifier. Rename the array.",
          array.name());
    }
  }

  /**
   * Refuses to read back one of our files if its layout is newer than this code, or if it is a
   * result, whose maps would pass for channels.
   */
  public static void checkReadable(Input input, double version, boolean holdsSignals) {
    input.require(
        !(version > FORMAT_VERSION),
        "a newer cohtrack wrote it, in format version %s. Update cohtrack.",
        version);
    input.require(
        holdsSignals,
        "it is the result of an analysis, not a recording. Load it in Python, MATLAB or R.");
  }

  private void addDimension(NamedArray array, String dimension, int length) {
    int known = lengths.computeIfAbsent(dimension, name -> length);
    Checks.require(
        known == length,
        "'%s' has %d steps along %s, and another array %d. Give each axis a name of its own.",
        array.name(),
        length,
        dimension,
        known);
    String listed = settings.get(dimension + "s");
    // A setting such as levels=1 is a count and not a name, but a lone channel may really be named
    // 1.
    if (listed != null && (dimension.equals("channel") || !listed.equals("1"))) {
      List<String> names = Lists.split(listed);
      if (names.size() == length) {
        labels.put(dimension, names);
      }
    }
  }

  /** The number of an array's values, found without computing them. */
  static long size(NamedArray array) {
    return Arrays.stream(array.shape()).asLongStream().reduce(1, (a, b) -> a * b);
  }

  /** For each dimension of an array, how far apart its steps lie in {@link NamedArray#values()}. */
  public static int[] strides(int[] shape) {
    int[] strides = new int[shape.length];
    for (int d = shape.length - 1, stride = 1; d >= 0; stride *= shape[d--]) {
      strides[d] = stride;
    }
    return strides;
  }

  /** The entries that are lists of text. */
  Map<String, List<String>> textLists() {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    labels.forEach((dimension, names) -> lists.put(dimension + "_names", names));
    String units = settings.get("units");
    if (units != null && labels.containsKey("channel")) {
      lists.put("channel_units", Lists.split(units));
    }
    lists.put("warnings", warnings);
    if (!notes.isEmpty()) {
      lists.put("notes", notes);
    }
    return lists;
  }
}
