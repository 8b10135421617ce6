package io.github.cohtrack.spark.report;

import io.github.cohtrack.Engine;
import io.github.cohtrack.Signal;
import io.github.cohtrack.TimeFrequencyMap;
import io.github.cohtrack.coherence.PairTracker;
import io.github.cohtrack.coherence.ZTracker;
import io.github.cohtrack.internal.simd.Kernels;
import io.github.cohtrack.io.ResultFiles;
import io.github.cohtrack.io.SignalTable;
import io.github.cohtrack.spark.CoherenceJob;
import io.github.cohtrack.spark.JobSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.SparkSession;

/**
 * Measures what the job adds to the library's cost, on one core. {@code spark/run report} runs this
 * file from its source, so that it stays out of the job's jar.
 */
final class SizingReport {
  private static final double RATE = 256;
  private static final int CHANNELS = 64;
  private static final int MAP_CHANNELS = 24;
  private static final int MINUTES = 10;
  private static final int SMALL_RECORDINGS = 40;
  private static final int REPEATS = 3;
  private static final int STUDY = 10_000;

  private final SparkSession spark;
  private final Path scratch;

  /** The fastest of several runs, and the size of its result table. */
  private record Cost(double seconds, long bytes) {}

  private SizingReport(SparkSession spark, Path scratch) {
    this.spark = spark;
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createTempDirectory("cohtrack-sizing");
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", "false")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate();
    try {
      Path page = Path.of(arguments[0]).toAbsolutePath();
      Files.createDirectories(page.getParent());
      Files.writeString(page, new SizingReport(spark, scratch).page());
      System.out.println("Wrote " + page);
    } finally {
      spark.stop();
      FileUtil.fullyDelete(scratch.toFile());
    }
  }

  private String page() throws IOException {
    List<Signal> channels = noise(CHANNELS, (int) (MINUTES * 60 * RATE));
    Map<String, String> band = Map.of("band", "8,13");
    Cost banded = job(recordings("whole", channels, 1), band);
    Cost maps = job(recordings("part", channels.subList(0, MAP_CHANNELS), 1), Map.of());
    Cost small = job(recordings("small", noise(2, 1024), SMALL_RECORDINGS), band);
    double library = library(channels);
    int pairs = pairsOf(CHANNELS);
    double mapScale = (double) pairs / pairsOf(MAP_CHANNELS);
    return String.format(
        Locale.ROOT,
        """
        # The Spark job's cost

        Written by `spark/run report`.

        Measured on %s; Java %s; Spark %s on `local[1]`; %s.
        Each figure is the fastest of %d runs, with files on a local disk.

        The recording has %d channels (%d pairs) and lasts %d minutes at %.0f Hz, in an `.npz` file.
        The method is `ztrack` with its defaults. Whole maps are measured on %d of the channels.

        | Work | Time per pair | Output per pair |
        | --- | --- | --- |
        | The library alone, 8-13 Hz, from samples in memory | %.2f ms | |
        | The job with `--band 8,13`: reading, tasks, analysis and Parquet | %.2f ms | %.1f kB |
        | The job with whole maps | %.2f ms | %.0f kB |
        | Parquet's own writer alone, on whole maps | %.2f ms | |

        The job encodes whole columns itself, because Parquet's writer takes one value at a time.

        A recording of one pair and 1024 samples costs %.0f ms, in a job of %d of them. That is the
        price of planning a recording, and of starting and committing one task.

        ## Estimate for %,d such recordings

        | Output | Core-hours | On 100 cores | Parquet |
        | --- | --- | --- | --- |
        %s
        %s

        These are the job's times per pair above, times %d pairs, times %,d. They leave out the
        network and the start of the cluster, and take all cores to be as fast as this one.
        """,
        processor(),
        Runtime.version(),
        spark.version(),
        Kernels.choice().reason(),
        REPEATS,
        CHANNELS,
        pairs,
        MINUTES,
        RATE,
        MAP_CHANNELS,
        library * 1e3 / pairs,
        banded.seconds * 1e3 / pairs,
        banded.bytes / 1e3 / pairs,
        maps.seconds * 1e3 / pairsOf(MAP_CHANNELS),
        maps.bytes / 1e3 / pairsOf(MAP_CHANNELS),
        parquetWriter(channels) * 1e3,
        small.seconds * 1e3 / SMALL_RECORDINGS,
        SMALL_RECORDINGS,
        STUDY,
        estimate("One band", banded, 1),
        estimate("Whole maps", maps, mapScale),
        pairs,
        STUDY);
  }

  private static String estimate(String output, Cost cost, double scale) {
    double hours = cost.seconds * scale * STUDY / 3600;
    double gigabytes = cost.bytes * scale * STUDY / 1e9;
    return String.format(
        Locale.ROOT, "| %s | %.1f | %.1f min | %,.0f GB |", output, hours, hours * 0.6, gigabytes);
  }

  private Cost job(Path input, Map<String, String> settings) throws IOException {
    CoherenceJob job = CoherenceJob.ofMethod("ztrack").withSettings(settings);
    Path output = scratch.resolve("out");
    double fastest = Double.POSITIVE_INFINITY;
    long bytes = 0;
    for (int run = 0; run < REPEATS; run++) {
      long start = System.nanoTime();
      JobSummary summary = job.run(spark, input.toString(), output.toString());
      fastest = Math.min(fastest, (System.nanoTime() - start) / 1e9);
      if (summary.computed() == 0 || !summary.errors().isEmpty()) {
        throw new IllegalStateException("The measured job did not succeed. " + summary);
      }
      bytes = FileUtil.getDU(output.resolve("results").toFile());
      FileUtil.fullyDelete(output.toFile());
    }
    return new Cost(fastest, bytes);
  }

  private static double library(List<Signal> channels) {
    PairTracker tracker = PairTracker.ofTracker(ZTracker.ofSegmentLength(128));
    double fastest = Double.POSITIVE_INFINITY;
    for (int run = 0; run < REPEATS; run++) {
      long start = System.nanoTime();
      tracker.trackBand(channels, 8, 13, Engine.standard().withThreads(1));
      fastest = Math.min(fastest, (System.nanoTime() - start) / 1e9);
    }
    return fastest;
  }

  /**
   * The seconds that Parquet's writer needs for the rows of one pair's map, with no compression.
   */
  private double parquetWriter(List<Signal> channels) throws IOException {
    TimeFrequencyMap map =
        ZTracker.ofSegmentLength(128).track(channels.get(0), channels.get(1)).coherence();
    double fastest = Double.POSITIVE_INFINITY;
    for (int run = 0; run < REPEATS; run++) {
      long start = System.nanoTime();
      try (ParquetWriter<Integer> writer =
          new MapWriter(new LocalOutputFile(scratch.resolve("plain.parquet")), map)
              .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
              .withDictionaryEncoding("coherence", false)
              .build()) {
        for (int row = 0; row < MAP_CHANNELS * map.values().length; row++) {
          writer.write(row);
        }
      }
      fastest = Math.min(fastest, (System.nanoTime() - start) / 1e9 / MAP_CHANNELS);
    }
    return fastest;
  }

  /** Writes the job's columns for copies of one map. A record is the number of its row. */
  private static final class MapWriter extends ParquetWriter.Builder<Integer, MapWriter> {
    private static final MessageType SCHEMA =
        MessageTypeParser.parseMessageType(
            """
            message rows { required binary recording; required binary first_channel; required binary second_channel;
              required int32 first_number; required int32 second_number;
              required double time; required double frequency; required double coherence; }\
            """);

    private final TimeFrequencyMap map;

    MapWriter(OutputFile file, TimeFrequencyMap map) {
      super(file);
      this.map = map;
    }

    @Override
    protected MapWriter self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Parquet still declares these two methods abstract.
    protected WriteSupport<Integer> getWriteSupport(Configuration conf) {
      double[] times = map.times();
      double[] frequencies = map.frequencies();
      Binary[] names =
          Stream.of("file:/study/a.npz", "ch1", "ch2")
              .map(Binary::fromString)
              .toArray(Binary[]::new);
      return new WriteSupport<>() {
        private RecordConsumer out;

        @Override
        public WriteContext init(Configuration unused) {
          return new WriteContext(SCHEMA, Map.of());
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
          out = consumer;
        }

        @Override
        public void write(Integer row) {
          int cell = row % map.values().length;
          out.startMessage();
          for (int column = 0; column < SCHEMA.getFieldCount(); column++) {
            out.startField(SCHEMA.getFieldName(column), column);
            switch (column) {
              case 0, 1, 2 -> out.addBinary(names[column]);
              case 3, 4 -> out.addInteger(column);
              case 5 -> out.addDouble(times[cell / frequencies.length]);
              case 6 -> out.addDouble(frequencies[cell % frequencies.length]);
              default -> out.addDouble(map.values()[cell]);
            }
            out.endField(SCHEMA.getFieldName(column), column);
          }
          out.endMessage();
        }
      };
    }
  }

  private Path recordings(String name, List<Signal> channels, int count) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve(name));
    for (int i = 0; i < count; i++) {
      ResultFiles.write(SignalTable.of("simulate", channels), folder.resolve(i + ".npz"));
    }
    return folder;
  }

  /** Coupled, because the maps of unrelated channels hold many zeros and would flatter the size. */
  private static List<Signal> noise(int channels, int samples) {
    Random random = new Random(1);
    double[] common = random.doubles(samples, -2, 2).toArray();
    List<Signal> signals = new ArrayList<>();
    for (int channel = 1; channel <= channels; channel++) {
      double[] values = new double[samples];
      Arrays.setAll(values, i -> common[i] + random.nextGaussian());
      signals.add(Signal.of(values, RATE).withName("ch" + channel));
    }
    return signals;
  }

  private static int pairsOf(int channels) {
    return channels * (channels - 1) / 2;
  }

  private static String processor() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.replaceFirst(".*?: *", ""))
          .findFirst()
          .orElse(System.getProperty("os.arch"));
    } catch (IOException notLinux) {
      return System.getProperty("os.arch");
    }
  }
}
