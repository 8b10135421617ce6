package io.github.cohtrack.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** A table from the test resources' reference folder, whose README names each file's origin. */
public final class Reference {
  private final List<String> lines;

  private Reference(List<String> lines) {
    this.lines = lines;
  }

  public static Reference load(String name) {
    try (InputStream in = Reference.class.getResourceAsStream("/reference/" + name)) {
      return new Reference(new String(in.readAllBytes(), UTF_8).lines().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> header() {
    return List.of(lines.get(0).split(",", -1));
  }

  public double[][] rows() {
    return lines.stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  public double[] column(int index) {
    return Arrays.stream(rows()).mapToDouble(row -> row[index]).toArray();
  }
}
