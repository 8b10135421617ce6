package io.github.cohtrack.io.internal.matlab;

import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.Values;
import io.github.cohtrack.io.internal.array.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the versions of the MAT-file have in common: paths as MATLAB writes them, and text. */
final class Parts {
  private Parts() {}

  static String field(String struct, long index, long count, String name) {
    return struct + (count == 1 ? "" : "(" + (index + 1) + ")") + "." + name;
  }

  static String cell(String path, long index) {
    return path + "{" + (index + 1) + "}";
  }

  /** A matrix of character codes, stored by columns, with one string in each row. */
  static Variable text(String path, long rows, long size, Values codes) throws IOException {
    if (size > Limits.TEXT_BYTES / Double.BYTES || rows > Limits.CHANNELS) {
      return new Variable.Other(path, "text");
    }
    double[] all = codes.first((int) size);
    List<String> strings = new ArrayList<>();
    for (int row = 0; row < Math.max(1, rows); row++) {
      StringBuilder string = new StringBuilder();
      for (int i = row; i < size; i += (int) rows) {
        string.append((char) all[i]);
      }
      strings.add(Labels.printable(string.toString()));
    }
    return new Variable.Texts(path, strings);
  }
}
