package io.github.cohtrack.io.internal.matlab;

import io.github.cohtrack.io.internal.Input;
import io.github.cohtrack.io.internal.Limits;
import io.github.cohtrack.io.internal.PackedValues;
import io.github.cohtrack.io.internal.SampleType;
import io.github.cohtrack.io.internal.Values;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The numbers of an HDF5 data set. Only the chunks that are asked for are inflated. */
final class DatasetValues implements Values {
  private static final int MOST_CHUNK_BYTES = 1 << 28;
  private static final int CACHE_BYTES = 1 << 25;

  /**
   * All slices advance together by this many values, so that a chunk is still in the cache when the
   * next slice needs it.
   */
  private static final int STRIDE = 4096;

  private final Input input;
  private final ChunkedDataset data;
  private final SampleType type;
  private final ByteOrder order;
  private final int[] shape;
  private final int[] chunkShape;

  private DatasetValues(Input input, ChunkedDataset data, SampleType type, ByteOrder order) {
    this.input = input;
    this.data = data;
    this.type = type;
    this.order = order;
    shape = data.getDimensions();
    chunkShape = data.getChunkDimensions();
    input.require(
        product(chunkShape) * type.bytes() <= MOST_CHUNK_BYTES,
        "'%s' is stored in chunks of over %d MB. Save it again from MATLAB.",
        data.getName(),
        MOST_CHUNK_BYTES >> 20);
  }

  static Values of(Input input, Dataset data) throws IOException {
    SampleType type = typeOf(data);
    ByteOrder order = ((OrderedDataType) data.getDataType()).getByteOrder();
    long fileBytes = input.bytes().size();
    double inflation = data instanceof ChunkedDataset ? Limits.INFLATION : 1;
    input.require(
        product(data.getDimensions()) * type.bytes() <= (double) fileBytes * inflation,
        "'%s' claims more numbers than the file can hold. Copy or save it again.",
        data.getName());
    if (data instanceof ChunkedDataset chunked) {
      return new DatasetValues(input, chunked, type, order);
    }
    if (data instanceof ContiguousDataset plain && plain.getDataAddress() > 0) {
      long offset = data.getHdfFile().getUserBlockSize() + plain.getDataAddress();
      input.require(
          offset > 0 && offset <= fileBytes - data.getSizeInBytes(),
          "it is cut short within '%s'. Copy or save it again.",
          data.getName());
      return new PackedValues(input.bytes(), offset, type, order);
    }
    Object compact = data.getDataFlat();
    double[] values = new double[(int) data.getSize()];
    Arrays.setAll(values, i -> ((Number) Array.get(compact, i)).doubleValue());
    return Values.of(i -> values[(int) i]);
  }

  private static double product(int[] lengths) {
    return Arrays.stream(lengths)
        .mapToDouble(n -> n < 0 ? Double.NaN : n)
        .reduce(1, (a, b) -> a * b);
  }

  private static SampleType typeOf(Dataset data) {
    String kind =
        data.getDataType() instanceof FixedPoint integer
            ? (integer.isSigned() ? "INT" : "UINT")
            : "FLOAT";
    return SampleType.valueOf(kind + 8 * data.getDataType().getSize());
  }

  @Override
  public void read(List<Slice> slices) {
    input.throughLibrary(
        () -> {
          Map<Long, ByteBuffer> cache = new HashMap<>();
          int longest = slices.stream().mapToInt(Slice::count).max().orElse(0);
          for (long from = 0; from < longest; from += STRIDE) {
            for (Slice slice : slices) {
              copy(slice, (int) from, (int) Math.min(slice.count(), from + STRIDE), cache);
            }
          }
          return slices;
        });
  }

  private void copy(Slice slice, int from, int to, Map<Long, ByteBuffer> cache) {
    int[] corner = new int[shape.length];
    ByteBuffer chunk = ByteBuffer.allocate(0);
    long chunkKey = -1;
    for (int i = from; i < to; i++) {
      long rest = slice.first() + i * slice.step();
      long key = 0;
      int within = 0;
      for (int axis = shape.length - 1, stride = 1; axis >= 0; stride *= chunkShape[axis--]) {
        int index = (int) (rest % shape[axis]);
        rest /= shape[axis];
        corner[axis] = index - index % chunkShape[axis];
        within += (index - corner[axis]) * stride;
        key = key * shape[axis] + corner[axis];
      }
      if (key != chunkKey) {
        if (!cache.containsKey(key)
            && cache.size() * product(chunkShape) * type.bytes() > CACHE_BYTES) {
          cache.clear();
        }
        chunk = cache.computeIfAbsent(key, absent -> inflate(corner));
        chunkKey = key;
      }
      slice.into()[i] = type.get(chunk, within * type.bytes());
    }
  }

  private ByteBuffer inflate(int[] corner) {
    try {
      return ByteBuffer.wrap(data.getDecompressedChunk(corner.clone())).order(order);
    } catch (OutOfMemoryError e) {
      Runtime heap = Runtime.getRuntime();
      long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
      if ((double) free < CACHE_BYTES + 4 * product(chunkShape) * type.bytes()) {
        throw e;
      }
      // A chunk of the stated size would have fitted in the heap, so the file must be damaged.
      throw input.damaged(new IOException("a chunk of '" + data.getName() + "' has a false size"));
    }
  }
}
