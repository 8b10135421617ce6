package io.github.cohtrack.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Numbers of one type, which start at a byte offset and lie {@code spacing} bytes apart. */
public record PackedValues(Bytes bytes, long offset, SampleType type, ByteOrder order, int spacing)
    implements Values {
  private static final int BLOCK_BYTES = 1 << 18;

  /** Numbers with no bytes between them. */
  public PackedValues(Bytes bytes, long offset, SampleType type, ByteOrder order) {
    this(bytes, offset, type, order, type.bytes());
  }

  /** Passes through the bytes once, and skips the blocks that no slice needs. */
  @Override
  public void read(List<Slice> slices) throws IOException {
    long end = 0;
    for (Slice slice : slices) {
      end = Math.max(end, slice.first() + (slice.count() - 1) * slice.step() + 1);
    }
    int blockValues = (int) Math.min(end, BLOCK_BYTES / spacing + 1);
    ByteBuffer block = ByteBuffer.allocate(blockValues * spacing).order(order);
    for (long start = nextNeeded(slices, 0); start < end; ) {
      long limit = Math.min(end, start + blockValues);
      int length = (int) (limit - start - 1) * spacing + type.bytes();
      bytes.read(offset + start * spacing, block.array(), length);
      for (Slice slice : slices) {
        double[] into = slice.into();
        for (int i = slice.countBefore(start), stop = slice.countBefore(limit); i < stop; i++) {
          into[i] = type.get(block, (int) (slice.first() + i * slice.step() - start) * spacing);
        }
      }
      start = nextNeeded(slices, limit);
    }
    bytes.verify();
  }

  private static long nextNeeded(List<Slice> slices, long from) {
    long next = Long.MAX_VALUE;
    for (Slice slice : slices) {
      int done = slice.countBefore(from);
      if (done < slice.count()) {
        next = Math.min(next, slice.first() + done * slice.step());
      }
    }
    return next;
  }
}
