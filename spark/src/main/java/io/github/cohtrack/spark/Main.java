package io.github.cohtrack.spark;

import io.github.cohtrack.InvalidInputException;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.spark.internal.JobCommand;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job's entry point, for spark-submit and for {@code spark/run}. */
public final class Main {
  private static final int ERRORS_SHOWN = 5;

  private Main() {}

  /** Exits with 2 for wrong usage or a failed file system, but not for recordings that fail. */
  public static void main(String[] arguments) {
    List<String> given = List.of(arguments);
    if (given.contains("--help") || given.contains("-h")) {
      JobCommand.printHelp(given, new PrintWriter(System.out, false, StandardCharsets.UTF_8));
      return;
    }
    try {
      JobCommand command = JobCommand.parse(given);
      CoherenceJob job = jobOf(command);
      SparkSession spark = session(new SparkConf());
      try {
        print(job.run(spark, command.inputs(), command.output()), command.output());
      } finally {
        spark.stop();
      }
    } catch (InvalidInputException e) {
      refuse(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      refuse("A file system failed: " + Labels.reason(e) + ". Mend that, then rerun.");
    }
  }

  static CoherenceJob jobOf(JobCommand command) {
    CoherenceJob job = CoherenceJob.ofMethod(command.method()).withSettings(command.settings());
    return command.blockChannels().map(job::withBlockChannels).orElse(job);
  }

  private static void refuse(String message) {
    System.err.println("Error: " + message);
    System.exit(2);
  }

  /** Uses what spark-submit has set, or else this machine's cores and no network. */
  private static SparkSession session(SparkConf conf) {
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
