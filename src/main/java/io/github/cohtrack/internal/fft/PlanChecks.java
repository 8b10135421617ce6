package io.github.cohtrack.internal.fft;

import io.github.cohtrack.fft.FftPlan;
import io.github.cohtrack.internal.Checks;

/** The argument checks that all back ends share. */
public final class PlanChecks {
  private static final String REMEDY = "Use a shorter transform or a smaller batch.";

  private PlanChecks() {}

  /** Refuses a batch that is empty, or that no array in this JVM could hold. */
  public static void sizes(int length, int batch) {
    Checks.atLeast("The length of an FFT", length, 1);
    Checks.atLeast("The number of FFTs in a batch", batch, 1);
    Checks.allocatable("A batch of FFTs", 2L * length * batch, 1, REMEDY);
  }

  /**
   * Returns the length of some scratch space or tables, or refuses it if it would not fit the heap.
   */
  static int checkedWorkSpace(long length) {
    return Checks.allocatable("The FFT's work space", length, 1, REMEDY);
  }

  /** Refuses arrays that do not fit the plan. Allocates nothing when they do. */
  public static void arrays(FftPlan plan, double[] data, int offset, double[] scratch) {
    int size = 2 * plan.length() * plan.batch();
    if (offset < 0 || offset > data.length - size) {
      throw Checks.invalid(
          "%d FFTs of %d points need %d values from offset %d on, and the array has %d."
              + " Give an offset from 0 up and an array that holds them all.",
          plan.batch(), plan.length(), size, offset, data.length);
    }
    if (scratch.length < plan.scratchLength()) {
      throw Checks.invalid(
          "The FFT's scratch array has %d values. Give it scratchLength(), which is %d.",
          scratch.length, plan.scratchLength());
    }
    if (scratch == data) {
      throw Checks.invalid("The FFT's data and scratch are one array. Give two.");
    }
  }
}
