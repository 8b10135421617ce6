package io.github.cohtrack.jmh;

import io.github.cohtrack.jmh.Targets.Declared;
import io.github.cohtrack.jmh.startup.FreshJvmBenchmark;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How often JMH runs a benchmark. A time is that of the fastest iteration, so the side of a ratio
 * that had more iterations, or shorter ones, would have more chances of a quiet moment.
 */
record Iterations(@Nullable Warmup warmup, @Nullable Measurement measurement, int forks) {
  /** Returns a complaint about each target whose two sides are not run alike. */
  static List<String> complaints(List<Declared> targets) {
    return targets.stream()
        .filter(d -> !FreshJvmBenchmark.owns(d.subject()))
        .filter(
            d -> !of(d.owner(), d.target().baseline()).equals(of(d.owner(), d.target().subject())))
        .map(
            d ->
                ("The sides of %s have unequal iterations. Give %s and %s of %s the same @Warmup,"
                        + " @Measurement and number of forks.")
                    .formatted(
                        d.target().name(),
                        d.target().baseline(),
                        d.target().subject(),
                        d.owner().getSimpleName()))
        .toList();
  }

  private static Iterations of(Class<?> owner, String name) {
    Method method =
        Arrays.stream(owner.getMethods())
            .filter(each -> each.getName().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        owner.getName()
                            + " has no benchmark "
                            + name
                            + ". Mend its @SpeedTarget."));
    Fork fork = nearest(Fork.class, method, owner);
    return new Iterations(
        nearest(Warmup.class, method, owner),
        nearest(Measurement.class, method, owner),
        fork == null ? Fork.BLANK_FORKS : fork.value());
  }

  private static <A extends Annotation> @Nullable A nearest(
      Class<A> type, Method method, Class<?> owner) {
    return method.isAnnotationPresent(type)
        ? method.getAnnotation(type)
        : owner.getAnnotation(type);
  }
}
