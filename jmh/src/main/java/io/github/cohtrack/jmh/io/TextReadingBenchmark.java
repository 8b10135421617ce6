package io.github.cohtrack.jmh.io;

import io.github.cohtrack.Signal;
import io.github.cohtrack.io.Recording;
import io.github.cohtrack.jmh.Timed;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Opens a CSV file of a time column and eight channels, and reads two of them or all. */
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class TextReadingBenchmark extends Timed {
  static final int BYTES_IN_MEGABYTE = 1_000_000;
  private static final int CHANNELS = 8;

  @Param({"10", "100"})
  public int megabytes;

  /**
   * The digits in a number. Instruments write about 6, and programs that keep every bit write 17.
   */
  @Param({"6", "17"})
  public int digits;

  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("cohtrack", ".csv");
    SplittableRandom random = new SplittableRandom(1);
    String[] cells = random.doubles(4099, -1, 1).mapToObj(this::cell).toArray(String[]::new);
    int rows = 0;
    String last = "";
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time_s,a,b,c,d,e,f,g,h\n");
      for (long size = 0; size < (long) megabytes * BYTES_IN_MEGABYTE; rows++) {
        StringBuilder row = new StringBuilder(BigDecimal.valueOf(rows, 3).toPlainString());
        for (int channel = 0; channel < CHANNELS; channel++) {
          last = cells[random.nextInt(cells.length)];
          row.append(',').append(last);
        }
        out.append(row.append('\n'));
        size += row.length();
      }
    }
    Signal read = twoChannels().get(1);
    check(
        read.rate() == 1000
            && read.length() == rows
            && read.samples()[rows - 1] == Double.parseDouble(last),
        "every row, at 1000 Hz");
  }

  private String cell(double value) {
    return BigDecimal.valueOf((long) (value * Math.pow(10, digits)), digits - 2).toPlainString();
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public List<Signal> twoChannels() {
    return read(List.of("c", "h"));
  }

  @Benchmark
  public List<Signal> allChannels() {
    return read(List.of());
  }

  private List<Signal> read(List<String> channels) {
    try (Recording recording = Recording.open(file)) {
      return recording.read(channels);
    }
  }
}
