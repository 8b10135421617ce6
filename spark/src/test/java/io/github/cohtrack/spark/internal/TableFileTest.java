package io.github.cohtrack.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cohtrack.method.Methods;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page encoder against Spark's reader, across pages and row groups and with pushed filters. */
class TableFileTest {
  private static final int RUNS = 300;
  private static final int ROWS = 15_001;

  @Test
  void longTablesAreReadBackAndFiltered(@TempDir Path folder) throws IOException {
    OutputFolder out =
        new OutputFolder(
            new org.apache.hadoop.fs.Path(folder.toUri()),
            new JobSettings(Methods.named("ztrack"), Map.of()),
            new Configuration());
    out.claim();
    double[] times = IntStream.range(0, ROWS).asDoubleStream().toArray();
    double[] absent = new double[ROWS];
    Arrays.fill(absent, Double.NaN);
    try (TableFile file = out.create(OutputFolder.RESULTS, "long.parquet")) {
      for (int run = 0; run < RUNS; run++) {
        double[] values = new double[ROWS];
        int offset = run * ROWS;
        Arrays.setAll(values, row -> row == 5 && offset < 20 * ROWS ? Double.NaN : offset + row);
        Subject subject = new Subject("Ωmega", "c" + run, "", run, -run);
        file.add(subject.labels(), List.of(times, absent, values));
      }
      file.commit();
    }

    Dataset<Row> table = out.read(LocalSpark.SESSION, OutputFolder.RESULTS);
    assertThat(table.count()).isEqualTo((long) RUNS * ROWS);
    Dataset<Row> sample = table.where("time = 14999 or coherence = 6 or coherence = 4500299");
    assertThat(sample.collectAsList())
        .hasSize(RUNS + 2)
        .allSatisfy(
            row -> {
              int run = row.getInt(3);
              assertThat(row.getString(0) + row.getString(1)).isEqualTo("Ωmegac" + run);
              assertThat(row.getInt(4)).isEqualTo(-run);
              assertThat(row.getDouble(7)).isEqualTo(run * ROWS + row.getDouble(5));
            });
    assertThat(table.where("first_channel = 'c299' and coherence >= 4500000").collectAsList())
        .hasSize(300);
    // Spark puts NaN above every number.
    assertThat(table.where("coherence > 1e9").collectAsList()).hasSize(20);
  }
}
