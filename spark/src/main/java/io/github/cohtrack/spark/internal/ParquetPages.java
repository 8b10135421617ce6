package io.github.cohtrack.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;

/**
 * Encodes whole columns as Parquet pages. Parquet's own writer takes one value at a time, and would
 * hash and compare the recording's path again for every cell of every map. That alone takes longer
 * than the whole job does; see perf-reports/spark.md.
 */
final class ParquetPages {
  private static final int PAGE_VALUES = 1 << 16;

  private final ParquetFileWriter file;
  private final CodecFactory codecs;

  /** Neighbouring rows with the same labels. */
  record Run(List<Object> labels, List<double[]> numbers) {
    int rows() {
      return numbers.isEmpty() ? 1 : numbers.get(0).length;
    }
  }

  ParquetPages(ParquetFileWriter file, Configuration conf) {
    this.file = file;
    codecs = new CodecFactory(conf, PAGE_VALUES * Double.BYTES);
  }

  /** Strings or ints: a dictionary, then each run as its length and its place in the dictionary. */
  void writeLabels(ColumnDescriptor column, List<Run> runs, int index, int rows)
      throws IOException {
    Map<Object, Integer> places = new HashMap<>();
    ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
    Statistics<?> range = Statistics.createStats(column.getPrimitiveType());
    for (Run run : runs) {
      Object label = run.labels().get(index);
      if (places.putIfAbsent(label, places.size()) != null) {
        continue;
      }
      if (label instanceof Integer number) {
        BytesUtils.writeIntLittleEndian(dictionary, number);
        range.updateStats(number);
      } else {
        byte[] text = label.toString().getBytes(UTF_8);
        BytesUtils.writeIntLittleEndian(dictionary, text.length);
        dictionary.writeBytes(text);
        range.updateStats(Binary.fromConstantByteArray(text));
      }
    }
    int bits = BytesUtils.getWidthFromMaxInt(places.size());
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    page.write(bits);
    for (Run run : runs) {
      // A clear lowest bit marks a repeated value, as opposed to packed ones.
      BytesUtils.writeUnsignedVarInt(run.rows() << 1, page);
      int place = Objects.requireNonNull(places.get(run.labels().get(index)));
      BytesUtils.writeIntLittleEndianPaddedOnBitWidth(page, place, bits);
    }
    file.startColumn(column, rows, CompressionCodecName.UNCOMPRESSED);
    file.writeDictionaryPage(
        new DictionaryPage(BytesInput.from(dictionary), places.size(), Encoding.PLAIN));
    writePage(rows, page.size(), BytesInput.from(page), range, Encoding.RLE_DICTIONARY);
    file.endColumn();
  }

  /** Doubles as they are, compressed if they repeat; measured values gain too little from it. */
  void writeNumbers(ColumnDescriptor column, List<Run> runs, int index, int rows)
      throws IOException {
    boolean compress = index < TableFile.AXES || repeats(runs.get(0).numbers().get(index));
    CompressionCodecName codec =
        compress ? CompressionCodecName.ZSTD : CompressionCodecName.UNCOMPRESSED;
    file.startColumn(column, rows, codec);
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.min(rows, PAGE_VALUES) * Double.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer page = bytes.asDoubleBuffer();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int left = rows;
    for (Run run : runs) {
      double[] values = run.numbers().get(index);
      for (int from = 0; from < values.length; ) {
        int count = Math.min(values.length - from, page.remaining());
        page.put(values, from, count);
        for (int end = from + count; from < end; from++) {
          least = Math.min(least, values[from]);
          most = Math.max(most, values[from]);
        }
        left -= count;
        if (left == 0 || !page.hasRemaining()) {
          int size = page.position() * Double.BYTES;
          BytesInput body =
              codecs.getCompressor(codec).compress(BytesInput.from(bytes.array(), 0, size));
          writePage(page.position(), size, body, range(column, least, most), Encoding.PLAIN);
          page.clear();
          least = Double.POSITIVE_INFINITY;
          most = Double.NEGATIVE_INFINITY;
        }
      }
    }
    file.endColumn();
  }

  void release() {
    codecs.release();
  }

  /** A page with a NaN states no range, so that no reader skips it by mistake. */
  private static Statistics<?> range(ColumnDescriptor column, double least, double most) {
    Statistics<?> range = Statistics.createStats(column.getPrimitiveType());
    if (Double.isNaN(least)) {
      return Statistics.getBuilderForReading(column.getPrimitiveType()).build();
    }
    range.updateStats(least);
    range.updateStats(most);
    return range;
  }

  /** Tells an array that was spread over a dimension from the first few values. */
  private static boolean repeats(double[] values) {
    int looked = Math.min(values.length, 4096);
    return Arrays.stream(values, 0, looked).distinct().count() * 8 <= looked;
  }

  private void writePage(
      int rows, int size, BytesInput body, Statistics<?> range, Encoding encoding)
      throws IOException {
    file.writeDataPage(rows, size, body, range, rows, Encoding.RLE, Encoding.RLE, encoding);
  }
}
