package io.github.cohtrack.fftw.internal.foreign;

import static java.lang.foreign.MemorySegment.NULL;

import io.github.cohtrack.fftw.internal.NativePlan;
import io.github.cohtrack.fftw.internal.generated.Fftw3;
import io.github.cohtrack.internal.Checks;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * A plan for transforms that lie one after another, each with real and imaginary parts in turn.
 * That is FFTW's fastest layout.
 */
final class ForeignPlan implements NativePlan {
  private final int length;
  private final int batch;
  private final Transposer transposer;
  private final MemorySegment plan;

  /** The caller must hold {@link ForeignLibrary#LOCK}. */
  ForeignPlan(int length, int batch, int flags) {
    this.length = length;
    this.batch = batch;
    transposer = new Transposer(length, batch);
    // Planning overwrites its arrays, so it gets temporary ones. Each execution passes its own.
    try (Arena arena = Arena.ofConfined();
        AlignedBuffers trial = new AlignedBuffers()) {
      MemorySegment size = arena.allocateFrom(Fftw3.C_INT, length);
      plan =
          Fftw3.fftw_plan_many_dft(
              1,
              size,
              batch,
              trial.input,
              NULL,
              1,
              length,
              trial.output,
              NULL,
              1,
              length,
              Fftw3.FFTW_FORWARD(),
              flags);
    }
    Checks.require(
        plan.address() != 0,
        "This FFTW cannot plan %d transforms of %d points. Use a standard build of FFTW, or"
            + " another back end.",
        batch,
        length);
  }

  @Override
  public Buffers allocate() {
    return new AlignedBuffers();
  }

  @Override
  public void close() {
    synchronized (ForeignLibrary.LOCK) {
      Fftw3.fftw_destroy_plan(plan);
    }
  }

  /**
   * Buffers from {@code fftw_malloc}, which alone promises the alignment that the plan was made
   * for.
   */
  private final class AlignedBuffers implements Buffers {
    private final MemorySegment input;
    private final MemorySegment output;

    AlignedBuffers() {
      long bytes = 2L * length * batch * Double.BYTES;
      synchronized (ForeignLibrary.LOCK) {
        input = Fftw3.fftw_malloc(bytes).reinterpret(bytes);
        output = Fftw3.fftw_malloc(bytes).reinterpret(bytes);
      }
      if (input.address() == 0 || output.address() == 0) {
        close();
        throw Checks.invalid(
            "FFTW could not get %d MB of native memory for %d transforms of %d points. Use fewer"
                + " threads, or shorter transforms.",
            (2 * bytes) >> 20, batch, length);
      }
    }

    @Override
    public void write(double[] data, int offset, boolean exchangeParts) {
      transposer.write(data, offset, input, exchangeParts);
    }

    @Override
    public void execute() {
      Fftw3.fftw_execute_dft(plan, input, output);
    }

    @Override
    public void read(double[] data, int offset, boolean exchangeParts) {
      transposer.read(output, data, offset, exchangeParts);
    }

    @Override
    public void close() {
      synchronized (ForeignLibrary.LOCK) {
        Fftw3.fftw_free(input);
        Fftw3.fftw_free(output);
      }
    }
  }
}
