package io.github.cohtrack.internal.simd;

/**
 * Opens once the vector twin of one kernel runs at full speed. Vector code allocates its vectors
 * until C2 has compiled it, so calls that allocate nothing are the sign.
 *
 * <p>Threads may overwrite each other's counts. That only moves the moment of opening, on which no
 * result depends.
 */
public final class Gate {
  /**
   * A few calls might allocate nothing merely because they had too little work to fill a vector.
   */
  static final int CLEAN_TRIALS = 16;

  /**
   * Where allocation cannot be measured, as on a virtual thread, C2 is done after so many calls.
   */
  static final int BLIND_TRIALS = 20_000;

  private static final int VARIANTS = 65;

  private boolean open;
  private int cleanInARow;
  private int blindTrials;
  private long slowNanos;

  /** Returns a gate for each value of a {@link Kernels.Variant} parameter. */
  public static Gate[] forVariants() {
    Gate[] gates = new Gate[VARIANTS];
    for (int variant = 0; variant < VARIANTS; variant++) {
      gates[variant] = new Gate();
    }
    return gates;
  }

  public boolean isOpen() {
    return open;
  }

  /**
   * Makes a real call on the vector twin, which gives the JIT the profile of real work. The call
   * comes as an object so that C2 does not compile it into its caller too early.
   */
  public void trial(Runnable vectorCall) {
    long start = System.nanoTime();
    long before = Jvm.allocatedBytes();
    vectorCall.run();
    long bytes = before < 0 ? -1 : Jvm.allocatedBytes() - before;
    if (!judge(bytes)) {
      long nanos = System.nanoTime() - start;
      slowNanos += nanos;
      Handover.charge(nanos, slowNanos);
    }
  }

  /** Counts a trial that allocated so much, or -1 if unknown. Returns whether it was a fast one. */
  boolean judge(long bytes) {
    boolean clean = bytes == 0 || (bytes < 0 && ++blindTrials >= BLIND_TRIALS);
    cleanInARow = clean ? cleanInARow + 1 : 0;
    if (cleanInARow >= CLEAN_TRIALS) {
      open = true;
    }
    return clean;
  }
}
