package io.github.cohtrack.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads a result file back, without the product's own readers. */
final class Npz {
  private static final int HEADER_START = 10;

  private final Map<String, byte[]> entries = new HashMap<>();

  private Npz() {}

  static Npz read(Path file) {
    Npz npz = new Npz();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        npz.entries.put(
            entry.getName().replace(".npy", ""), zip.getInputStream(entry).readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return npz;
  }

  Set<String> names() {
    return entries.keySet();
  }

  int[] shape(String name) {
    String lengths = header(name).replaceFirst("(?s).*'shape': *\\(([^)]*)\\).*", "$1");
    return Arrays.stream(lengths.split(",", -1))
        .filter(length -> !length.isBlank())
        .mapToInt(length -> Integer.parseInt(length.strip()))
        .toArray();
  }

  /** The last dimension runs fastest. */
  double[] values(String name) {
    assertThat(header(name)).contains("<f8");
    ByteBuffer data = data(name);
    double[] values = new double[data.remaining() / Double.BYTES];
    data.asDoubleBuffer().get(values);
    return values;
  }

  /** A text entry, such as {@code settings}, which is JSON. */
  String text(String name) {
    assertThat(header(name)).contains("<U");
    return Charset.forName("UTF-32LE").decode(data(name)).toString();
  }

  private String header(String name) {
    int start = data(name).position();
    return new String(entries.get(name), HEADER_START, start - HEADER_START, ISO_8859_1);
  }

  private ByteBuffer data(String name) {
    assertThat(names()).contains(name);
    ByteBuffer bytes = ByteBuffer.wrap(entries.get(name)).order(ByteOrder.LITTLE_ENDIAN);
    return bytes.position(HEADER_START + bytes.getShort(HEADER_START - Short.BYTES));
  }
}
