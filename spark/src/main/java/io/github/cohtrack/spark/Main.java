package io.github.cohtrack.spark;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.io.internal.Labels;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job's entry point, for spark-submit and for {@code spark/run}. */
public final class Main {
  private static final int ERRORS_SHOWN = 5;

  private static final String USAGE =
      """
      Usage: spark/run METHOD INPUT... --out FOLDER [OPTION...]
             spark-submit [SPARK OPTION...] cohtrack-spark-all.jar METHOD INPUT... --out FOLDER [OPTION...]

      Runs a method on the channel pairs of many recordings, and writes Parquet tables.
      A rerun into the same FOLDER skips what is finished.

        METHOD               ztrack, autotrack, multiwavelet, wavelet, lsw or spectrum
        INPUT                a folder, file or quoted glob, on any Hadoop file system
        --band LO,HI         keep only the mean over this band in Hz (default: whole maps)
        --arrays A,B         the arrays to write (default: the method's main map)
        --channels A,B,C     all pairs of these channels (default: of all channels)
        --pairs A:B,C:D      only these pairs
        --block-channels N   a task pairs N channels with N others; fewer need less heap
        --from, --to, --rate, --time-unit, --decimal-mark, --spike-unit, and the method's own
                             options are those of: cohtrack METHOD --help
      """;

  private Main() {}

  /** Exits with 2 for wrong usage or a failed file system, but not for recordings that fail. */
  public static void main(String[] arguments) {
    List<String> given = List.of(arguments);
    if (given.contains("--help") || given.contains("-h")) {
      System.out.print(USAGE);
      return;
    }
    try {
      CommandLine command = CommandLine.parse(given);
      SparkSession spark = session(new SparkConf());
      try {
        print(command.job().run(spark, command.inputs(), command.output()), command.output());
      } finally {
        spark.stop();
      }
    } catch (InvalidInputException e) {
      refuse(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      refuse("A file system failed: " + Labels.reason(e) + ". Mend that, then rerun.");
    }
  }

  private static void refuse(String message) {
    System.err.println("Error: " + message);
    System.exit(2);
  }

  /** Uses what spark-submit has set, or else this machine's cores and no network. */
  static SparkSession session(SparkConf conf) {
    conf.setIfMissing("spark.app.name", "cohtrack");
    if (!conf.contains("spark.master")) {
      conf.setMaster("local[*]")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    return SparkSession.builder().config(conf).getOrCreate();
  }

  private static void print(JobSummary summary, String output) {
    System.out.println(summary + " The tables are in " + output + ".");
    if (summary.hasErrors()) {
      Dataset<Row> errors = summary.errors();
      System.err.println("The error table has " + errors.count() + " row(s), such as:");
      errors.takeAsList(ERRORS_SHOWN).stream()
          .map(row -> "  " + row.getAs("recording") + ": " + row.getAs("message"))
          .distinct()
          .forEach(System.err::println);
    }
  }
}
