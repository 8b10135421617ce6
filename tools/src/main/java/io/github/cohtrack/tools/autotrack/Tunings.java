package io.github.cohtrack.tools.autotrack;

import io.github.cohtrack.internal.autotrack.Bank.Family;
import io.github.cohtrack.internal.autotrack.Tuning;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads and changes a tuning by its components' names, so a new constant joins the search by
 * itself.
 */
final class Tunings {
  private static final List<RecordComponent> COMPONENTS =
      List.of(Tuning.class.getRecordComponents());

  /** The names of the numbers. */
  static final List<String> CONSTANTS =
      COMPONENTS.stream()
          .filter(c -> c.getType().isPrimitive())
          .map(RecordComponent::getName)
          .toList();

  private Tunings() {}

  static Object get(Tuning tuning, String name) {
    try {
      return Tuning.class.getMethod(name).invoke(tuning);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A tuning has no component " + name + ".", e);
    }
  }

  static Tuning with(Tuning tuning, String name, Object value) {
    Object[] values =
        COMPONENTS.stream()
            .map(c -> c.getName().equals(name) ? value : get(tuning, c.getName()))
            .toArray();
    Class<?>[] types = COMPONENTS.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
    try {
      return Tuning.class.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A tuning cannot be made from " + Arrays.toString(values) + ".", e);
    }
  }

  /** One kernel of the bank. A shift above 0 stands for the kernels on both sides of the centre. */
  record Kernel(boolean phaseFree, int level, int shift, double sd) {
    boolean isOf(Family family) {
      return family.level() == level && Math.abs(family.shift()) == shift;
    }
  }

  static List<Kernel> kernelsOf(Tuning tuning) {
    return Stream.concat(kernelsOf(tuning.plain(), false), kernelsOf(tuning.phaseFree(), true))
        .toList();
  }

  private static Stream<Kernel> kernelsOf(List<Family> families, boolean phaseFree) {
    return families.stream()
        .filter(family -> family.shift() >= 0)
        .flatMap(
            family ->
                family.sds().stream()
                    .map(sd -> new Kernel(phaseFree, family.level(), family.shift(), sd)));
  }

  /** Counts the kernels that the tracker runs, those on both sides of the centre included. */
  static int kernelCount(Tuning tuning) {
    return kernelsOf(tuning).stream().mapToInt(kernel -> kernel.shift() == 0 ? 1 : 2).sum();
  }

  static Tuning without(Tuning tuning, Kernel kernel) {
    List<Family> kept = new ArrayList<>();
    for (Family family : kernel.phaseFree() ? tuning.phaseFree() : tuning.plain()) {
      List<Double> sds =
          family.sds().stream().filter(sd -> !kernel.isOf(family) || sd != kernel.sd()).toList();
      if (!sds.isEmpty()) {
        kept.add(new Family(family.level(), family.shift(), sds));
      }
    }
    return with(tuning, kernel.phaseFree() ? "phaseFree" : "plain", kept);
  }
}
