package io.github.cohtrack.fftw.internal.foreign;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import io.github.cohtrack.fftw.internal.BarePlan;
import io.github.cohtrack.fftw.internal.Layout;
import io.github.cohtrack.fftw.internal.generated.Fftw3;
import io.github.cohtrack.internal.Checks;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * A bare plan. Its two extra functions are bound here and not among the generated ones, because the
 * back end does not need them, and because jextract cannot mark a call as critical.
 */
final class ForeignBarePlan implements BarePlan {
  /** FFTW_DESTROY_INPUT, which gives the planner more algorithms to choose from. */
  private static final int MAY_DESTROY_INPUT = 1;

  private static final int PAGE = 4096;

  private static final MethodHandle PLAN_SPLIT =
      bind(
          "fftw_plan_guru_split_dft",
          FunctionDescriptor.of(
              ADDRESS, JAVA_INT, ADDRESS, JAVA_INT, ADDRESS, ADDRESS, ADDRESS, ADDRESS, ADDRESS,
              JAVA_INT));

  /** A critical call skips the JVM's change of thread state, which a C program would not pay. */
  private static final MethodHandle EXECUTE =
      bind("fftw_execute", FunctionDescriptor.ofVoid(ADDRESS), Linker.Option.critical(false));

  private final Arena arena = Arena.ofShared();
  private final MemorySegment input;
  private final MemorySegment output;
  private final MemorySegment plan;

  /** The caller must hold {@link ForeignLibrary#LOCK}. */
  ForeignBarePlan(Layout layout, int flags) {
    long bytes = (long) layout.size() * Double.BYTES;
    input = arena.allocate(bytes, PAGE);
    // Half a page apart, loads from the input are not mistaken for recent stores to the output.
    output = layout.inPlace() ? input : arena.allocate(PAGE / 2 + bytes, PAGE).asSlice(PAGE / 2);
    int allFlags = flags | MAY_DESTROY_INPUT;
    plan = layout.split() ? planSplit(layout, allFlags) : planInterleaved(layout, allFlags);
    if (plan.address() == 0) {
      arena.close();
      throw Checks.invalid("This FFTW cannot plan %s. Use a standard build of FFTW.", layout);
    }
  }

  @Override
  public void write(double[] values) {
    input.copyFrom(MemorySegment.ofArray(values));
  }

  @Override
  public void execute() {
    try {
      EXECUTE.invokeExact(plan);
    } catch (Throwable e) {
      throw new IllegalStateException("The call of FFTW failed.", e);
    }
  }

  @Override
  public double[] read() {
    return output.toArray(JAVA_DOUBLE);
  }

  @Override
  public void close() {
    synchronized (ForeignLibrary.LOCK) {
      Fftw3.fftw_destroy_plan(plan);
    }
    arena.close();
  }

  private MemorySegment planInterleaved(Layout layout, int flags) {
    int stride = layout.pointStep() / 2;
    int distance = layout.transformStep() / 2;
    return Fftw3.fftw_plan_many_dft(
        1,
        arena.allocateFrom(JAVA_INT, layout.length()),
        layout.batch(),
        input,
        NULL,
        stride,
        distance,
        output,
        NULL,
        stride,
        distance,
        Fftw3.FFTW_FORWARD(),
        flags);
  }

  private MemorySegment planSplit(Layout layout, int flags) {
    MemorySegment points = dimension(layout.length(), layout.pointStep());
    MemorySegment transforms = dimension(layout.batch(), layout.transformStep());
    long imaginary = (long) layout.imaginaryOffset() * Double.BYTES;
    try {
      return (MemorySegment)
          PLAN_SPLIT.invokeExact(
              1,
              points,
              1,
              transforms,
              input,
              input.asSlice(imaginary),
              output,
              output.asSlice(imaginary),
              flags);
    } catch (Throwable e) {
      throw new IllegalStateException("The call of FFTW's planner failed.", e);
    }
  }

  /** Returns an {@code fftw_iodim}: a count, and its steps in the input and in the output. */
  private MemorySegment dimension(int count, int step) {
    return arena.allocateFrom(JAVA_INT, count, step, step);
  }

  private static MethodHandle bind(
      String name, FunctionDescriptor signature, Linker.Option... options) {
    MemorySegment function =
        Symbols.find(name)
            .orElseThrow(() -> Checks.invalid("This FFTW lacks %s. Use a standard build.", name));
    return Linker.nativeLinker().downcallHandle(function, signature, options);
  }
}
