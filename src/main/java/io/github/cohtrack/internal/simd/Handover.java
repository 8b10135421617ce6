package io.github.cohtrack.internal.simd;

import io.github.cohtrack.internal.base.ByName;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Says when kernels may try their vector twins.
 *
 * <p>Vector code is tens of times slower than scalar code until it is compiled, and is compiled
 * only once it has run. So a JVM starts on the scalar twins, and then gives short spells of real
 * calls to the vector ones, with pauses between that bound what those cost. Each {@link Gate} ends
 * the trials of its kernel. The twins give the same bits, so none of this shows in a result.
 */
public final class Handover {
  /** Work that is over sooner than this could not repay any of the cost. */
  private static final long FIRST_PAUSE_NANOS = Long.getLong("h.first", 500) * 1_000_000;

  private static final long SPELL_NANOS = 4_000_000;

  /** Slow trials take no more than one part in this many of the time. */
  private static final int SHARE = Integer.getInteger("h.share", 8);

  /** A kernel that is still slow after this much trying may never compile, so its pauses grow. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private static final AtomicLong SLOW_NANOS = new AtomicLong();

  private static volatile boolean trials;

  // The class's lock guards these three.
  private static boolean begun;
  private static int hurrying;
  private static long spellNanos;

  private Handover() {}

  public static boolean allowsTrials() {
    return trials;
  }

  /** Starts the first pause, unless that has been done. */
  static synchronized void begin() {
    if (!begun) {
      begun = true;
      new Pause(FIRST_PAUSE_NANOS).start();
    }
  }

  /**
   * Counts a slow trial, and starts a pause if that ends the spell.
   *
   * @param nanosOfKernel the time of all slow trials of this one's kernel
   */
  static synchronized void charge(long nanos, long nanosOfKernel) {
    SLOW_NANOS.addAndGet(nanos);
    if (hurrying > 0) {
      return;
    }
    spellNanos += nanos * (1 + nanosOfKernel / PATIENCE_NANOS);
    if (trials && spellNanos >= SPELL_NANOS) {
      trials = false;
      new Pause((SHARE - 1) * spellNanos).start();
      spellNanos = 0;
    }
  }

  /** Returns the time that all slow trials have taken, on all threads. */
  public static long slowNanos() {
    return SLOW_NANOS.get();
  }

  /** Does away with the pauses until a matching call of {@link #stopHurrying}. */
  public static void hurry() {
    synchronized (Handover.class) {
      hurrying++;
    }
    allowTrials();
  }

  public static synchronized void stopHurrying() {
    hurrying--;
  }

  /** The first call loads the Vector API, so that no trial has to. */
  private static void allowTrials() {
    if (Kernels.choice().simd()) {
      ByName.create(Handover.class.getPackageName() + ".Species", Object.class);
      trials = true;
    }
  }

  /** A thread that lives for one pause. As a daemon, it never keeps the JVM alive. */
  private static final class Pause extends Thread {
    private final long nanos;

    Pause(long nanos) {
      super(null, null, "cohtrack-handover", 0, false);
      this.nanos = nanos;
      setDaemon(true);
    }

    @Override
    public void run() {
      LockSupport.parkNanos(nanos);
      allowTrials();
    }
  }
}
