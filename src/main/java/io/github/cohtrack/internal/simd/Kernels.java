package io.github.cohtrack.internal.simd;

import io.github.cohtrack.internal.base.ByName;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives estimators their hot loops.
 *
 * <p>Each family of loops is an interface {@code XKernels}, here or in a method's {@code kernel}
 * package, with {@code VectorXKernels} beside it. From those two, {@code tools/twins} writes the
 * scalar twin, which gives the same bits, and a class that switches between the twins. All are
 * loaded by name, so that a JVM without the incubator module never links a vector class. Keep the
 * result of {@link #of} in a static final field: the JIT then inlines through the interface.
 */
public final class Kernels {
  /** Marks a family whose vector twin compares vectors, which is slow at some widths. */
  public interface UsesMasks {}

  /**
   * Marks a parameter, from 0 to 64, whose value picks one of several loops. The JIT compiles those
   * one by one, so each moves to its vector twin by itself.
   */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.PARAMETER)
  public @interface Variant {}

  /**
   * Where data starts in a work array. The array's header and six doubles fill one cache line, so
   * vectors stop straddling lines whenever the array itself starts on one: always under {@code
   * -XX:ObjectAlignmentInBytes=64}, and for the large arrays that get G1 regions of their own.
   */
  public static final int PAD = 6;

  /** With the value "scalar" or "simd", this keeps every kernel on that twin from the start. */
  static final String PROPERTY = "cohtrack.kernels";

  static final String FORCED = System.getProperty(PROPERTY, "");

  /** The doubles in a vector, or 0 without the Vector API. */
  static final int VECTOR_WIDTH = vectorApiIsVisible() ? VectorWidth.lanes() : 0;

  /**
   * How many transforms or series to put side by side. Both twins use the vector width; without
   * vectors this is just a convenient batch size.
   */
  public static final int LANES = VECTOR_WIDTH >= 2 ? VECTOR_WIDTH : 4;

  private Kernels() {}

  /** Says whether this JVM can run the vector twins well, and why. The first call is slow. */
  public static KernelChoice choice() {
    return Chosen.CHOICE;
  }

  /** Returns kernels that run on whichever twin is the faster at the time. */
  public static <K> K of(Class<K> family) {
    if (FORCED.equals("scalar")
        || VECTOR_WIDTH < 2
        || (UsesMasks.class.isAssignableFrom(family) && !masksAreFast())) {
      return scalar(family);
    }
    if (FORCED.equals("simd")) {
      return choice().simd() ? vector(family) : scalar(family);
    }
    return load(".generated.twins.Switching", family);
  }

  /**
   * Returns the vector twin of a family, even where it is slow. Call it only if {@link #choice} is
   * SIMD.
   */
  public static <K> K vector(Class<K> family) {
    return load(".Vector", family);
  }

  /** Returns the scalar twin of a family. */
  public static <K> K scalar(Class<K> family) {
    return load(".generated.twins.Scalar", family);
  }

  /** Returns a work array with room for {@code length} values from index {@link #PAD} on. */
  public static double[] padded(int length) {
    return new double[PAD + length];
  }

  private static boolean masksAreFast() {
    return KernelChoice.masksAreFast(VECTOR_WIDTH, System.getProperty("os.arch", ""));
  }

  /** Asks the class loader, since a host may have put the module in a layer of its own. */
  private static boolean vectorApiIsVisible() {
    try {
      Class.forName("jdk.incubator.vector.VectorShape", false, Kernels.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** It avoids {@code +}, whose first use on strings costs a fresh JVM milliseconds. */
  private static <K> K load(String kind, Class<K> family) {
    return ByName.create(
        family.getPackageName().concat(kind).concat(family.getSimpleName()), family);
  }

  /** A class of its own, so that a first call does not wait for the JVM's flags. */
  private static final class Chosen {
    static final KernelChoice CHOICE = KernelChoice.forThisJvm();
  }
}
