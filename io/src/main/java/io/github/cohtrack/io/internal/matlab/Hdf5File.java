package io.github.cohtrack.io.internal.matlab;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.LibraryLogging;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.Values;
import io.github.cohtrack.io.internal.array.Variable;
import io.github.cohtrack.io.internal.array.Workspace;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The MAT-file of version 7.3, which is HDF5: a struct is a group, an array is a data set with its
 * dimensions reversed, and a cell or a struct array's field holds references into {@code #refs#}.
 */
final class Hdf5File {
  private static final Set<String> NUMERIC =
      Set.of(
          "double", "single", "logical", "int8", "uint8", "int16", "uint16", "int32", "uint32",
          "int64", "uint64");

  /** HDF5 starts after MATLAB's own header. */
  private static final int SUPERBLOCK_AT = 512;

  private static final int SUPERBLOCK_BYTES = 64;
  private static final long SIGNATURE = 0x0a1a0a0d46444889L;

  private final Input input;
  private final Workspace workspace;
  private final HdfFile file;
  private final Map<Long, Node> referenced = new HashMap<>();
  private long parts;

  private Hdf5File(Input input, Workspace workspace) {
    this.input = input;
    this.workspace = workspace;
    file = new HdfFile(input.file());
    input.<Closeable>keep(file::close);
  }

  static void load(Input input, Workspace workspace) throws IOException {
    checkLength(input);
    LibraryLogging.allowMissingLogger();
    try {
      input.throughLibrary(() -> new Hdf5File(input, workspace).addAll());
    } catch (OutOfMemoryError e) {
      // No samples have been read yet, so the library must have allocated for a false size in the
      // file.
      throw input.damaged(new IOException("its list of variables claims more than the Java heap"));
    }
  }

  /**
   * Compares the file's length with the one that its superblock states. The library would notice
   * only some truncated files.
   */
  private static void checkLength(Input input) throws IOException {
    ByteBuffer block = input.bytes().buffer(SUPERBLOCK_AT, SUPERBLOCK_BYTES);
    int version = block.get(8);
    boolean usual = block.getLong(0) == SIGNATURE && block.get(version < 2 ? 13 : 9) == Long.BYTES;
    // The length follows two other addresses of 8 bytes, whose place depends on the version.
    long length = usual ? block.getLong((version == 0 ? 24 : version == 1 ? 28 : 12) + 16) : 0;
    input.require(
        length <= input.bytes().size(),
        "it is cut short: it has %d of its %d bytes. Copy or save it again.",
        input.bytes().size(),
        length);
  }

  private Workspace addAll() throws IOException {
    if (file.getChildren().get("#refs#") instanceof Group refs) {
      for (Node node : refs) {
        if (!node.isLink()) {
          referenced.put(node.getAddress(), node);
        }
      }
    }
    for (Node node : file) {
      if (!node.getName().startsWith("#")) {
        add(node.getName(), node, 0);
      }
    }
    return workspace;
  }

  private void add(String path, Node node, int depth) throws IOException {
    Limits.checkNesting(input, depth, ++parts);
    if (node.isLink()) {
      workspace.add(new Variable.Other(path, "a link, which is not followed"));
      return;
    }
    String type = classOf(node);
    if (node instanceof Group group && type.equals("struct")) {
      addStruct(path, group, depth);
    } else if (!(node instanceof Dataset data)) {
      workspace.add(new Variable.Other(path, NUMERIC.contains(type) ? "sparse" : "an object"));
    } else if (type.equals("cell") && !isEmpty(data)) {
      addCell(path, targets(data), depth);
    } else {
      workspace.add(array(path, data, type));
    }
  }

  private Variable array(String path, Dataset data, String type) throws IOException {
    if (isEmpty(data)) {
      return type.equals("char")
          ? new Variable.Texts(path, List.of(""))
          : new Variable.Numbers(path, List.of(0L, 0L), true, false, slices -> {});
    }
    if (data.isCompound() || !(NUMERIC.contains(type) || type.equals("char"))) {
      return new Variable.Other(
          path, data.isCompound() ? "complex numbers" : "a MATLAB " + type + " object");
    }
    List<Long> shape = new ArrayList<>();
    Arrays.stream(data.getDimensions()).forEach(length -> shape.add(0, (long) length));
    Values values = DatasetValues.of(input, data);
    return type.equals("char") && !shape.isEmpty()
        ? Parts.text(path, shape.get(0), data.getSize(), values)
        : new Variable.Numbers(path, shape, true, type.contains("int"), values);
  }

  private void addStruct(String path, Group struct, int depth) throws IOException {
    for (Node field : struct) {
      if (field instanceof Dataset data
          && data.getDataType() instanceof Reference
          && classOf(data).isEmpty()) {
        List<Node> elements = targets(data);
        for (int i = 0; i < elements.size(); i++) {
          add(Parts.field(path, i, elements.size(), field.getName()), elements.get(i), depth + 1);
        }
      } else {
        add(Parts.field(path, 0, 1, field.getName()), field, depth + 1);
      }
    }
  }

  private void addCell(String path, List<Node> items, int depth) throws IOException {
    if (items.stream().allMatch(item -> item instanceof Dataset && classOf(item).equals("char"))) {
      List<String> strings = new ArrayList<>();
      for (Node item : items) {
        Variable text = array(path, (Dataset) item, "char");
        strings.add(text instanceof Variable.Texts rows ? String.join(" ", rows.items()) : "");
      }
      workspace.add(new Variable.Texts(path, strings));
      return;
    }
    for (int i = 0; i < items.size(); i++) {
      add(Parts.cell(path, i), items.get(i), depth + 1);
    }
  }

  private List<Node> targets(Dataset references) throws IOException {
    Limits.checkNesting(input, 0, parts + references.getSize());
    List<Node> targets = new ArrayList<>();
    for (long address : (long[]) references.getDataFlat()) {
      Node target = referenced.get(address);
      if (target == null) {
        throw new IOException("a cell refers to nothing");
      }
      targets.add(target);
    }
    return targets;
  }

  /** MATLAB marks an empty array with an attribute, and stores its dimensions in place of data. */
  private static boolean isEmpty(Dataset data) {
    return data.getAttribute("MATLAB_empty") != null || data.getSize() == 0;
  }

  private static String classOf(Node node) {
    Attribute type = node.getAttribute("MATLAB_class");
    return type != null && type.getData() instanceof String name ? name : "";
  }
}
