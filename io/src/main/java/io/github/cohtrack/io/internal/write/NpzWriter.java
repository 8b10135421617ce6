package io.github.cohtrack.io.internal.write;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.io.internal.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes what {@code numpy.savez} would: uncompressed, since doubles hardly shrink. */
public final class NpzWriter {
  private static final int BLOCK_VALUES = 8192;

  /** A fixed date, so that equal results make equal files. */
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;

  private interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private NpzWriter(ZipOutputStream zip) {
    this.zip = zip;
  }

  public static void write(Contents contents, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      NpzWriter writer = new NpzWriter(zip);
      while (!contents.arrays.isEmpty()) {
        writer.numbers(contents.arrays.remove());
      }
      writer.numbers(NamedArray.scalar(Contents.FORMAT_KEY, Contents.FORMAT_VERSION));
      writer.text("method", List.of(contents.method));
      writer.text("version", List.of(contents.version));
      writer.text("settings", List.of(json(contents.settings)));
      writer.text("dimensions", List.of(json(contents.dimensions)));
      for (Map.Entry<String, List<String>> list : contents.textLists().entrySet()) {
        writer.text(list.getKey(), list.getValue(), list.getValue().size());
      }
    }
  }

  private void numbers(NamedArray array) throws IOException {
    double[] values = array.values();
    ByteBuffer block = ByteBuffer.allocate(8 * BLOCK_VALUES).order(ByteOrder.LITTLE_ENDIAN);
    entry(
        array.name(),
        header("<f8", array.shape()),
        8L * values.length,
        out -> {
          for (int done = 0, count; done < values.length; done += count) {
            count = Math.min(BLOCK_VALUES, values.length - done);
            block.asDoubleBuffer().put(values, done, count);
            out.write(block.array(), 0, 8 * count);
          }
        });
  }

  private void text(String name, List<String> items, int... shape) throws IOException {
    List<int[]> codes = items.stream().map(item -> item.codePoints().toArray()).toList();
    int width = Math.max(1, codes.stream().mapToInt(item -> item.length).max().orElse(0));
    ByteBuffer body = ByteBuffer.allocate(4 * width * items.size()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < codes.size(); i++) {
      body.asIntBuffer().put(i * width, codes.get(i));
    }
    entry(name, header("<U" + width, shape), body.capacity(), out -> out.write(body.array()));
  }

  /**
   * Writes the body twice, since an uncompressed entry must state its checksum before its bytes.
   */
  private void entry(String name, byte[] header, long size, Body body) throws IOException {
    CheckedOutputStream sum = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
    sum.write(header);
    body.writeTo(sum);
    ZipEntry entry = new ZipEntry(name + ".npy");
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(header.length + size);
    entry.setCrc(sum.getChecksum().getValue());
    entry.setTimeLocal(NO_DATE);
    zip.putNextEntry(entry);
    zip.write(header);
    body.writeTo(zip);
    zip.closeEntry();
  }

  private static byte[] header(String type, int[] shape) {
    String lengths = Arrays.stream(shape).mapToObj(n -> n + ",").collect(Collectors.joining(" "));
    String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + lengths + "), }";
    text += " ".repeat(63 - (text.length() + 10) % 64) + "\n";
    return ("\u0093NUMPY\1\0" + (char) (text.length() & 0xff) + (char) (text.length() >> 8) + text)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String json(Map<String, String> entries) {
    return Json.text(
        Json.ONE_LINE,
        json -> {
          json.beginObject();
          for (Map.Entry<String, String> entry : entries.entrySet()) {
            json.name(entry.getKey()).value(entry.getValue());
          }
          json.endObject();
        });
  }
}
