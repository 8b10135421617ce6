package io.github.cohtrack.io.internal.write;

import io.github.cohtrack.NamedArray;
import io.github.cohtrack.internal.Checks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes an uncompressed level 5 MAT-file, which MATLAB, Octave and SciPy all load. */
public final class MatWriter {
  /** A variable of a level 5 file must stay under 2 GB. */
  private static final int MAX_VALUES = (Integer.MAX_VALUE - 1024) / Double.BYTES;

  private MatWriter() {}

  public static void write(Contents contents, OutputStream out) throws IOException {
    MatFile file = Mat5.newMatFile();
    for (NamedArray array : contents.arrays) {
      Checks.require(
          array.values().length <= MAX_VALUES,
          "'%s' is larger than the 2 GB that a .mat variable can hold. Write .npz instead.",
          array.name());
      file.addArray(array.name(), new StreamedMatrix(array));
    }
    file.addArray(Contents.FORMAT_KEY, Mat5.newScalar(Contents.FORMAT_VERSION));
    file.addArray("method", text(contents.method));
    file.addArray("version", text(contents.version));
    file.addArray("settings", struct(contents.settings));
    file.addArray("dimensions", struct(contents.dimensions()));
    contents.textLists().forEach((name, items) -> file.addArray(name, cell(items)));
    try (Sink sink = Sinks.wrapNonSeeking(out).order(ByteOrder.LITTLE_ENDIAN)) {
      Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
    }
  }

  /** Octave takes the length of UTF-8 text in bytes and SciPy in characters; UTF-16 suits both. */
  private static Array text(String text) {
    return Mat5.newString(text, CharEncoding.Utf16);
  }

  private static Struct struct(Map<String, String> entries) {
    Struct struct = Mat5.newStruct();
    entries.forEach((key, value) -> struct.set(key.replaceAll("\\W", "_"), text(value)));
    return struct;
  }

  private static Cell cell(List<String> items) {
    Cell cell = Mat5.newCell(items.size(), 1);
    for (int i = 0; i < items.size(); i++) {
      cell.set(i, text(items.get(i)));
    }
    return cell;
  }

  /** Goes out column by column from the result's own array, with no transposed copy. */
  private static final class StreamedMatrix extends AbstractArray implements Mat5Serializable {
    private static final int BLOCK_VALUES = 4096;

    private final double[] values;

    StreamedMatrix(NamedArray array) {
      super(matlabShape(array.shape()));
      values = array.values();
    }

    private static int[] matlabShape(int[] shape) {
      return new int[] {shape.length > 0 ? shape[0] : 1, shape.length > 1 ? shape[1] : 1};
    }

    @Override
    public MatlabType getType() {
      return MatlabType.Double;
    }

    @Override
    public int getMat5Size(String name) {
      return Mat5.MATRIX_TAG_SIZE
          + Mat5WriteUtil.computeArrayHeaderSize(name, this)
          + Mat5Type.Double.computeSerializedSize(values.length);
    }

    @Override
    public void writeMat5(String name, boolean isGlobal, Sink sink) throws IOException {
      Mat5WriteUtil.writeMatrixTag(name, this, sink);
      Mat5WriteUtil.writeArrayHeader(name, isGlobal, this, sink);
      Mat5Type.Double.writeTag(values.length, sink);
      int rows = getNumRows();
      int columns = getNumCols();
      double[] block = new double[BLOCK_VALUES];
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row += BLOCK_VALUES) {
          int count = Math.min(BLOCK_VALUES, rows - row);
          for (int i = 0; i < count; i++) {
            block[i] = values[(row + i) * columns + column];
          }
          sink.writeDoubles(block, 0, count);
        }
      }
    }

    @Override
    public void close() {}

    @Override
    protected int subHashCode() {
      return System.identityHashCode(values);
    }

    @Override
    protected boolean subEqualsGuaranteedSameClass(Object other) {
      return values == ((StreamedMatrix) other).values;
    }
  }
}
