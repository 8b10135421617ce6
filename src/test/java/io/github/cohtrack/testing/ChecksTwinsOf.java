package io.github.cohtrack.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Modifier;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test class unless it has called every kernel of these families through {@link Twins}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(ChecksTwinsOf.Coverage.class)
public @interface ChecksTwinsOf {
  Class<?>[] value();

  /** Makes the check once the class's tests have run. */
  final class Coverage implements AfterAllCallback {
    @Override
    public void afterAll(ExtensionContext context) {
      for (Class<?> family :
          context.getRequiredTestClass().getAnnotation(ChecksTwinsOf.class).value()) {
        assertThat(family.getDeclaredMethods())
            .as("kernels whose twins no test has compared")
            .filteredOn(kernel -> !Modifier.isStatic(kernel.getModifiers()))
            .filteredOn(kernel -> !Twins.CALLED.contains(kernel))
            .isEmpty();
      }
    }
  }
}
