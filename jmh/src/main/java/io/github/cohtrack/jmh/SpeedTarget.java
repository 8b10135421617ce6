package io.github.cohtrack.jmh;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares that {@code factor × baseline time / subject time} of two benchmark methods of this
 * class must reach a figure. Over several parameter sets, or several declarations of one name, the
 * worst ratio counts. Both methods must have the same {@link Iterations}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(SpeedTarget.Several.class)
public @interface SpeedTarget {
  /** The name by which {@code jmh/run targets} selects and prints the target. */
  String name();

  /**
   * The benchmark method to compare with. One whose name starts with "fftw" is also timed on a
   * tuned build of FFTW.
   */
  String baseline();

  /** The benchmark method that must be fast. */
  String subject();

  /** The lowest ratio that meets the target. */
  double atLeast();

  /** How many times the baseline's work the subject does. */
  double factor() default 1;

  /** A few words that the report prints beside the name, where the ratio alone would mislead. */
  String remark() default "";

  /** Holds repeated declarations. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Several {
    SpeedTarget[] value();
  }
}
