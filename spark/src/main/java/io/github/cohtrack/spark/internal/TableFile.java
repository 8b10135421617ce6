package io.github.cohtrack.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.schema.MessageType;

/** One Parquet file of a table. Nobody sees it until it is committed. */
final class TableFile implements AutoCloseable {
  /** Time and frequency come before the other numbers. */
  static final int AXES = 2;

  /** The doubles that are held back for one row group: 32 MB. */
  private static final int GROUP_VALUES = 1 << 22;

  private final StagedFile staged;
  private final MessageType schema;
  private final Map<String, String> footer;
  private final ParquetFileWriter file;
  private final ParquetPages pages;
  private final List<ParquetPages.Run> runs = new ArrayList<>();
  private int rows;

  /** In the schema, all labels (strings and ints) come before all doubles. */
  TableFile(StagedFile staged, MessageType schema, Map<String, String> footer, Configuration conf)
      throws IOException {
    this.staged = staged;
    this.schema = schema;
    this.footer = footer;
    file =
        new ParquetFileWriter(
            staged,
            schema,
            ParquetFileWriter.Mode.CREATE,
            (long) GROUP_VALUES * Double.BYTES,
            0,
            ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
            ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
            true);
    pages = new ParquetPages(file, conf);
    file.start();
  }

  /** Adds as many rows as the columns of numbers are long, or one if there are none. */
  void add(List<Object> labels, List<double[]> numbers) {
    ParquetPages.Run run = new ParquetPages.Run(labels, numbers);
    runs.add(run);
    rows += run.rows();
    if ((long) rows * Math.max(1, numbers.size() - AXES) >= GROUP_VALUES) {
      OutputFolder.writing(this::writeGroup);
    }
  }

  void commit() {
    OutputFolder.writing(
        () -> {
          writeGroup();
          file.end(footer);
          staged.commit();
        });
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() {
    pages.release();
    staged.close();
  }

  private void writeGroup() throws IOException {
    if (rows == 0) {
      return;
    }
    file.startBlock(rows);
    int labels = runs.get(0).labels().size();
    List<ColumnDescriptor> columns = schema.getColumns();
    for (int i = 0; i < columns.size(); i++) {
      if (i < labels) {
        pages.writeLabels(columns.get(i), runs, i, rows);
      } else {
        pages.writeNumbers(columns.get(i), runs, i - labels, rows);
      }
    }
    file.endBlock();
    runs.clear();
    rows = 0;
  }
}
