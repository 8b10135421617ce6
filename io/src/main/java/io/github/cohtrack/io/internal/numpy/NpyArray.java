package io.github.cohtrack.io.internal.numpy;

import io.github.cohtrack.io.internal.Bytes;
import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Labels;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.PackedValues;
import io.github.cohtrack.io.internal.SampleType;
import io.github.cohtrack.io.internal.Values;
import io.github.cohtrack.io.internal.array.Variable;
import io.github.cohtrack.io.internal.array.Workspace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One array in NumPy's format, versions 1 to 3: a Python dictionary as header, then the items. */
final class NpyArray {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER_BYTES = 1 << 20;
  private static final int MAX_DIMENSIONS = 64;
  private static final String TYPE = "['\"]([<>|=]?)([a-zA-Z])(\\d{0,7})(?:\\[\\w{1,9}])?['\"]";
  private static final Pattern PLAIN = Pattern.compile("descr['\"]\\s*:\\s*" + TYPE);
  private static final Pattern FIELDS = Pattern.compile("descr['\"]\\s*:\\s*\\[");
  private static final Pattern FIELD =
      Pattern.compile("\\G\\s*\\(['\"]([^'\"]*)['\"],\\s*" + TYPE + "\\)\\s*(,|(?=]))");
  private static final Pattern ORDER = Pattern.compile("fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("shape['\"]\\s*:\\s*\\(([\\d,L ]{0,999})\\)");

  private record Field(String name, ByteOrder order, char kind, int width) {
    int bytes() {
      return kind == 'U' ? 4 * width : width;
    }
  }

  private final Input input;
  private final String path;
  private final Bytes bytes;
  private final String header;
  private final long dataStart;
  private final boolean columnMajor;
  private final List<Long> shape = new ArrayList<>();
  private double items = 1;

  NpyArray(Input input, String path, Bytes bytes) throws IOException {
    this.input = input;
    this.path = path;
    this.bytes = bytes;
    ByteBuffer start = bytes.buffer(0, 12);
    int version = start.get(6);
    requireHeader(bytes.text(0, 6).equals(MAGIC) && version >= 1 && version <= 3);
    int length = version == 1 ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
    requireHeader(length > 0 && length <= MAX_HEADER_BYTES);
    dataStart = (version == 1 ? 10L : 12L) + length;
    header = Labels.decode(bytes.buffer(dataStart - length, length).array(), 0, length);
    Matcher order = ORDER.matcher(header);
    Matcher lengths = SHAPE.matcher(header);
    requireHeader(order.find() && lengths.find());
    columnMajor = order.group(1).equals("True");
    for (String part : lengths.group(1).split("[,L ]+", -1)) {
      requireHeader(part.length() <= 18 && shape.size() <= MAX_DIMENSIONS);
      if (!part.isEmpty()) {
        shape.add(Long.parseLong(part));
        items *= Double.parseDouble(part);
      }
    }
  }

  private void requireHeader(boolean rule) {
    input.require(rule, "%s has no valid NumPy header. Save it again with numpy.save.", title());
  }

  private String title() {
    return path.isEmpty() ? "its array" : "'" + path + "'";
  }

  /** Adds the array to a workspace. A structured array gives one variable for each field. */
  void addTo(Workspace workspace) throws IOException {
    List<Field> fields = fields();
    if (fields.stream().anyMatch(field -> field.kind == 'O')) {
      workspace.add(new Variable.Other(path, "pickled Python objects, which are never loaded"));
      return;
    }
    long itemBytes = fields.stream().mapToLong(Field::bytes).sum();
    if (itemBytes == 0 || itemBytes > Limits.TEXT_BYTES || items == 0) {
      workspace.add(new Variable.Other(path, items == 0 ? "empty" : "of a type that is not read"));
      return;
    }
    double claimed = items * (double) itemBytes;
    input.require(
        claimed <= (double) (bytes.size() - dataStart),
        "it is cut short: %s claims %s bytes, and %d are there. Save or copy the file again.",
        title(),
        claimed,
        bytes.size() - dataStart);
    long offset = dataStart;
    for (Field field : fields) {
      String name = path + (path.isEmpty() || field.name.isEmpty() ? "" : ".") + field.name;
      if (field.kind != 'V' || fields.size() == 1) {
        workspace.add(variable(name, field, offset, (int) itemBytes));
      }
      offset += field.bytes();
    }
  }

  /**
   * The fields of one item; a plain array has one. The list is empty if fields are nested or are
   * arrays, since those are not read.
   */
  private List<Field> fields() {
    Matcher plain = PLAIN.matcher(header);
    if (plain.find()) {
      return List.of(field("", plain, 1));
    }
    Matcher list = FIELDS.matcher(header);
    requireHeader(list.find());
    List<Field> fields = new ArrayList<>();
    int end = list.end();
    for (Matcher next = FIELD.matcher(header.substring(end)); next.find(); ) {
      fields.add(field(next.group(1), next, 2));
      end = list.end() + next.end();
    }
    return header.startsWith("]", end) ? fields : List.of();
  }

  private static Field field(String name, Matcher type, int group) {
    ByteOrder order =
        type.group(group).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    int width = Integer.parseInt("0" + type.group(group + 2));
    return new Field(name, order, type.group(group + 1).charAt(0), width);
  }

  private Variable variable(String name, Field field, long offset, int spacing) throws IOException {
    SampleType type = sampleType(field);
    if (type != null) {
      Values values = new PackedValues(bytes, offset, type, field.order, spacing);
      return new Variable.Numbers(name, List.copyOf(shape), columnMajor, field.kind != 'f', values);
    }
    boolean text = field.kind == 'U' || field.kind == 'S';
    if (!text || items * spacing > Limits.TEXT_BYTES || items > Limits.CHANNELS) {
      return new Variable.Other(
          name,
          text ? "text" : field.kind == 'c' ? "complex numbers" : "of a type that is not read");
    }
    Charset wide = Charset.forName(field.order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    List<String> strings = new ArrayList<>();
    for (int i = 0; i < items; i++) {
      byte[] item = bytes.buffer(offset + (long) i * spacing, field.bytes()).array();
      strings.add(
          Labels.printable(
              field.kind == 'U' ? new String(item, wide) : Labels.decode(item, 0, item.length)));
    }
    return new Variable.Texts(name, strings);
  }

  private static @Nullable SampleType sampleType(Field field) {
    return switch (field.kind + Integer.toString(field.width)) {
      case "i1" -> SampleType.INT8;
      case "u1", "b1" -> SampleType.UINT8;
      case "i2" -> SampleType.INT16;
      case "u2" -> SampleType.UINT16;
      case "i4" -> SampleType.INT32;
      case "u4" -> SampleType.UINT32;
      case "i8" -> SampleType.INT64;
      case "u8" -> SampleType.UINT64;
      case "f2" -> SampleType.FLOAT16;
      case "f4" -> SampleType.FLOAT32;
      case "f8" -> SampleType.FLOAT64;
      default -> null;
    };
  }
}
